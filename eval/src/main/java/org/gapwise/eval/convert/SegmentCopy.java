package org.gapwise.eval.convert;

import static org.apache.lucene.codecs.perfield.PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY;
import static org.apache.lucene.codecs.perfield.PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.TrackingDirectoryWrapper;
import org.apache.lucene.util.InfoStream;
import org.apache.lucene.util.StringHelper;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.Segment;

/**
 * Copies a segment with its postings in another format.
 *
 * <p>A merge could do that too, but it would drop deleted documents, which changes scores, and
 * rebuild vector graphs, which changes neighbours. Here every file that is not postings or a
 * description of the segment is copied byte for byte.
 */
final class SegmentCopy {
  private final Segment source;
  private final Format format;
  private final Directory target;
  private final SegmentInfo info;

  SegmentCopy(Segment source, Format format, Directory target) {
    this.source = source;
    this.format = format;
    this.target = target;
    SegmentInfo old = source.info();
    // The id stays, because the header of every copied file holds it.
    this.info =
        new SegmentInfo(
            target,
            old.getVersion(),
            old.getMinVersion(),
            old.name,
            old.maxDoc(),
            old.getUseCompoundFile(),
            old.getHasBlocks(),
            successor(old.getCodec()),
            old.getDiagnostics(),
            old.getId(),
            old.getAttributes(),
            old.getIndexSort());
  }

  /** The files among the segment's core files that a copy has unchanged. */
  static List<String> unchangedCoreFiles(Segment segment) throws IOException {
    List<String> postings = segment.plainPostingsFiles();
    return segment.coreFiles().stream()
        .filter(file -> !postings.contains(file) && !file.endsWith(".fnm"))
        .toList();
  }

  /** The deletions and doc-value updates, which a copy has unchanged. */
  static Set<String> unchangedLaterFiles(Segment segment) throws IOException {
    SegmentCommitInfo commit = segment.reader().getSegmentInfo();
    Set<String> files = new TreeSet<>(commit.files());
    files.removeAll(commit.info.files());
    files.removeAll(commit.getFieldInfosFiles());
    return files;
  }

  /** Writes the segment's files and returns its entry for a commit. */
  SegmentCommitInfo write() throws IOException {
    writeCore();
    info.getCodec().segmentInfoFormat().write(target, info, IOContext.DEFAULT);

    SegmentCommitInfo old = source.reader().getSegmentInfo();
    for (String file : unchangedLaterFiles(source)) {
      target.copyFrom(old.info.dir, file, file, IOContext.DEFAULT);
    }
    if (old.hasFieldUpdates()) {
      String generation = Long.toString(old.getFieldInfosGen(), Character.MAX_RADIX);
      copyFieldInfos(old.info.dir, target, generation);
    }
    return entryLike(old);
  }

  private void writeCore() throws IOException {
    TrackingDirectoryWrapper tracked = new TrackingDirectoryWrapper(target);
    for (String file : unchangedCoreFiles(source)) {
      tracked.copyFrom(source.core(), file, file, IOContext.DEFAULT);
    }
    FieldInfos fields = copyFieldInfos(source.core(), tracked, "");
    if (!source.plainFields().isEmpty()) {
      SegmentWriteState state =
          new SegmentWriteState(
              InfoStream.NO_OUTPUT,
              tracked,
              info,
              fields,
              null,
              IOContext.DEFAULT,
              format.postings().getName() + "_0");
      try (FieldsConsumer consumer = format.postings().fieldsConsumer(state)) {
        consumer.write(source.plainPostings(), source.norms());
      }
    }
    info.setFiles(tracked.getCreatedFiles());
    if (info.getUseCompoundFile()) {
      TrackingDirectoryWrapper compound = new TrackingDirectoryWrapper(target);
      info.getCodec().compoundFormat().write(compound, info, IOContext.DEFAULT);
      for (String file : info.files()) {
        target.deleteFile(file);
      }
      info.setFiles(compound.getCreatedFiles());
    }
  }

  /** Copies one generation of field infos, with the plain fields pointed at the new files. */
  private FieldInfos copyFieldInfos(Directory from, Directory to, String generation)
      throws IOException {
    SegmentInfo old = source.info();
    FieldInfos fields =
        old.getCodec().fieldInfosFormat().read(from, old, generation, IOContext.READONCE);
    for (String field : source.plainFields()) {
      fields.fieldInfo(field).putAttribute(PER_FIELD_FORMAT_KEY, format.postings().getName());
      fields.fieldInfo(field).putAttribute(PER_FIELD_SUFFIX_KEY, "0");
    }
    info.getCodec().fieldInfosFormat().write(to, info, generation, fields, IOContext.DEFAULT);
    return fields;
  }

  private SegmentCommitInfo entryLike(SegmentCommitInfo old) {
    SegmentCommitInfo entry =
        new SegmentCommitInfo(
            info,
            old.getDelCount(),
            old.getSoftDelCount(),
            old.getDelGen(),
            old.getFieldInfosGen(),
            old.getDocValuesGen(),
            StringHelper.randomId());
    entry.setFieldInfosFiles(old.getFieldInfosFiles());
    entry.setDocValuesUpdatesFiles(old.getDocValuesUpdatesFiles());
    for (Map.Entry<Integer, long[]> overlay : old.getDocValuesOverlays().entrySet()) {
      setOverlay(entry, overlay.getKey(), overlay.getValue());
    }
    return entry;
  }

  /** Lucene shows which doc-value updates lie over a field, but has no public way to say so. */
  private static void setOverlay(SegmentCommitInfo entry, int field, long[] generations) {
    try {
      Method setter =
          SegmentCommitInfo.class.getDeclaredMethod(
              "setDocValuesOverlay", int.class, long.class, long[].class);
      setter.setAccessible(true);
      setter.invoke(
          entry, field, generations[0], Arrays.copyOfRange(generations, 1, generations.length));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot carry doc-value updates over", e);
    }
  }

  /**
   * The codec that the copy names. Lucene's codecs since 9.0, and ours, differ from today's only in
   * per-field defaults and in the descriptions that are written anew, and the older ones cannot
   * write. An application's own codec may differ in anything, so it stays.
   */
  private static Codec successor(Codec codec) {
    return codec.getName().matches("(Lucene|Gapwise)(9|10)\\d+") ? new Lucene104Codec() : codec;
  }
}
