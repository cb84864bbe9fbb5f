package org.gapwise.compat;

import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.codecs.CompoundDirectory;
import org.apache.lucene.codecs.CompoundFormat;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;

/** A compound format that leaves each segment to another. */
public final class ForwardingCompoundFormat extends CompoundFormat {
  private final Function<SegmentInfo, CompoundFormat> formats;

  /** Creates the format, from what finds the other for a segment. */
  public ForwardingCompoundFormat(Function<SegmentInfo, CompoundFormat> formats) {
    this.formats = formats;
  }

  @Override
  public CompoundDirectory getCompoundReader(Directory dir, SegmentInfo info) throws IOException {
    return formats.apply(info).getCompoundReader(dir, info);
  }

  /** The same method as Lucene 10.0 declares it. */
  public CompoundDirectory getCompoundReader(Directory dir, SegmentInfo info, IOContext context)
      throws IOException {
    return OlderReleases.compoundReader(formats.apply(info), dir, info, context);
  }

  @Override
  public void write(Directory dir, SegmentInfo info, IOContext context) throws IOException {
    formats.apply(info).write(dir, info, context);
  }
}
