package org.gapwise.eval.size;

import java.io.IOException;
import java.util.Collection;
import java.util.NavigableSet;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;
import org.gapwise.eval.index.Segment;
import org.gapwise.terms.FieldStats;

/**
 * The size of a postings format's files, by what they hold.
 *
 * @param dictionary terms, their index and metadata
 * @param documents document ids, frequencies and skip data
 * @param positions positions, offsets and payloads
 */
public record PostingsBytes(long dictionary, long documents, long positions) {
  public static final PostingsBytes NONE = new PostingsBytes(0, 0, 0);

  /** The postings of all fields of an index. */
  public static PostingsBytes of(DirectoryReader index) throws IOException {
    PostingsBytes sum = NONE;
    for (SegmentReader reader : Segment.readers(index)) {
      try (Segment segment = new Segment(reader)) {
        sum = sum.plus(of(segment, segment.fields()));
      }
    }
    return sum;
  }

  /** The size of the postings files of some fields, with whatever other fields put in them. */
  public static PostingsBytes of(Segment segment, NavigableSet<String> fields) throws IOException {
    return of(segment.core(), segment.files(fields), segment.postings(fields));
  }

  /** The size of the given files, which hold the given fields. */
  static PostingsBytes of(Directory directory, Collection<String> files, Fields fields)
      throws IOException {
    long dictionary = 0;
    long documents = 0;
    long positions = 0;
    for (String file : files) {
      long length = directory.fileLength(file);
      switch (String.valueOf(IndexFileNames.getExtension(file))) {
        case "doc", "psm", "gwd" -> documents += length;
        case "pos", "pay", "gwp", "gwo" -> positions += length;
        default -> dictionary += length;
      }
    }
    // Gapwise keeps short lists in the dictionary's file, but they are documents all the same.
    long shortLists = 0;
    for (String field : fields) {
      FieldStats stats = Segment.gapwiseStats(fields.terms(field));
      shortLists += stats == null ? 0 : stats.shortListBytes();
    }
    return new PostingsBytes(dictionary - shortLists, documents + shortLists, positions);
  }

  public long total() {
    return dictionary + documents + positions;
  }

  public PostingsBytes plus(PostingsBytes other) {
    return new PostingsBytes(
        dictionary + other.dictionary, documents + other.documents, positions + other.positions);
  }

  /** Each part times a factor of its own. */
  public PostingsBytes times(double forDictionary, double forDocuments, double forPositions) {
    return new PostingsBytes(
        Math.round(forDictionary * (double) dictionary),
        Math.round(forDocuments * (double) documents),
        Math.round(forPositions * (double) positions));
  }

  public PostingsBytes times(double factor) {
    return times(factor, factor, factor);
  }

  PostingsBytes minus(PostingsBytes other) {
    return new PostingsBytes(
        dictionary - other.dictionary, documents - other.documents, positions - other.positions);
  }
}
