package org.gapwise.eval.index;

import java.io.IOException;
import java.util.Iterator;
import java.util.NavigableSet;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/** The postings of a few fields out of many. */
public final class SomeFields extends Fields {
  private final Fields all;
  private final NavigableSet<String> names;

  public SomeFields(Fields all, NavigableSet<String> names) {
    this.all = all;
    this.names = names;
  }

  @Override
  public Iterator<String> iterator() {
    return names.iterator();
  }

  @Override
  public @Nullable Terms terms(String field) throws IOException {
    return names.contains(field) ? all.terms(field) : null;
  }

  @Override
  public int size() {
    return names.size();
  }
}
