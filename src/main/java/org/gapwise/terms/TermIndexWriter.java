package org.gapwise.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.IndexOutput;
import org.gapwise.terms.IndexNode.Child;

/** Builds a field's B+-tree from the bottom up, holding one unfinished node for each level. */
final class TermIndexWriter {
  private final IndexOutput out;
  private final List<List<Child>> levels = new ArrayList<>();

  TermIndexWriter(IndexOutput out) {
    this.out = out;
  }

  /** Adds the next block. */
  void add(Child block) throws IOException {
    add(0, block);
  }

  private void add(int level, Child child) throws IOException {
    if (level == levels.size()) {
      levels.add(new ArrayList<>());
    }
    if (levels.get(level).size() == IndexNode.FANOUT) {
      flush(level);
    }
    levels.get(level).add(child);
  }

  private void flush(int level) throws IOException {
    List<Child> children = levels.get(level);
    Child node = new Child(children.get(0).separator(), out.getFilePointer());
    IndexNode.write(children, out);
    children.clear();
    add(level + 1, node);
  }

  /**
   * Writes the unfinished nodes, and returns the pointer to the root. A field of one block has no
   * nodes, and the pointer is to that block.
   */
  long finish() throws IOException {
    int level = 0;
    while (level < levels.size() - 1 || levels.get(level).size() > 1) {
      flush(level++);
    }
    return levels.get(level).get(0).pointer();
  }
}
