package org.gapwise.eval.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.TaskExecutor;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.check.PostingsDuel;
import org.gapwise.eval.compare.Comparison.FormatSize;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.Scratch;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.SourceIndex;
import org.gapwise.eval.size.PostingsBytes;

/** Indexes a corpus once in each format, and holds every index against that of the default. */
public record CorpusComparison(Corpus corpus, IndexBuilder builder) {
  private static final long HEAP_PER_WRITER = 256L << 20;

  /** Compares the formats with Lucene's default, which must not be among them. */
  public Comparison run(List<Format> formats) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path path = scratch.newDirectory();
      int documents = builder.build(corpus, Format.lucene(), path);
      try (SourceIndex baseline = SourceIndex.open(path)) {
        if (PostingsDuel.steps(baseline.reader()) == 0) {
          throw new UserError(corpus.name() + " has no words to index; is --field right?");
        }
        Map<String, PostingsBytes> sizes = new LinkedHashMap<>();
        sizes.put(Format.lucene().name(), PostingsBytes.of(baseline.reader()));
        List<PostingsBytes> measured = measureAll(formats, baseline.reader(), scratch);
        for (int i = 0; i < formats.size(); i++) {
          sizes.put(formats.get(i).name(), measured.get(i));
        }
        return new Comparison(corpus.name(), documents, true, FormatSize.of(sizes), null);
      }
    }
  }

  private List<PostingsBytes> measureAll(
      List<Format> formats, DirectoryReader baseline, Scratch scratch) throws IOException {
    Runtime runtime = Runtime.getRuntime();
    long writers = Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_WRITER);
    long total = (long) baseline.maxDoc() * formats.size();
    try (Progress progress = Progress.start("Indexing and checking", total);
        ExecutorService pool = Executors.newFixedThreadPool((int) Math.max(1, writers - 1))) {
      List<Callable<PostingsBytes>> tasks = new ArrayList<>();
      for (Format format : formats) {
        tasks.add(() -> measure(format, baseline, scratch.newDirectory(), progress));
      }
      // The calling thread takes tasks too.
      return new TaskExecutor(writers > 1 ? pool : Runnable::run).invokeAll(tasks);
    }
  }

  private PostingsBytes measure(
      Format format, DirectoryReader baseline, Path path, Progress progress) throws IOException {
    builder.build(corpus, format.codec(), path, progress);
    PostingsBytes bytes;
    try (SourceIndex index = SourceIndex.open(path)) {
      new PostingsDuel(format.name(), Progress.hidden())
          .check(onlySegment(baseline), onlySegment(index.reader()));
      bytes = PostingsBytes.of(index.reader());
    }
    IOUtils.rm(path);
    return bytes;
  }

  private static LeafReader onlySegment(DirectoryReader index) {
    return index.leaves().get(0).reader();
  }
}
