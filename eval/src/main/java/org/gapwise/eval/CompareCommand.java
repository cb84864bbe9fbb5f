package org.gapwise.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.compare.Comparison;
import org.gapwise.eval.compare.ComparisonPage;
import org.gapwise.eval.compare.ComparisonText;
import org.gapwise.eval.compare.CorpusComparison;
import org.gapwise.eval.compare.IndexComparison;
import org.gapwise.eval.console.Json;
import org.gapwise.eval.console.UsageError;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.corpus.GeneratedKeys;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.SourceIndex;
import org.gapwise.eval.page.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = {
      "Shows how large an index or a corpus is in each postings format.",
      "Every posting is checked against Lucene's default. An index is only read."
    },
    footer = {
      "",
      "Examples:",
      "  gapwise compare",
      "  gapwise compare /var/lib/search/index",
      "  gapwise compare articles.jsonl.xz --format Gapwise,GapwiseCompact --rivals",
      "  gapwise compare reviews.csv --field comment --format docs=golomb,freqs=gamma"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "INDEX_DIR|CORPUS",
      description =
          "An index, or a file or folder of documents. Default: the built-in Europarl text.")
  private @Nullable Path input;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          Format.HELP + " Repeat it, or list names with commas. Default: all of Gapwise's.")
  private List<String> formatNames = new ArrayList<>();

  @Option(names = "--rivals", description = "Add Lucene's UniformSplit and BlockTreeOrds.")
  private boolean rivals;

  @Option(
      names = "--keys",
      paramLabel = "KIND",
      description = "Index generated keys: uuid or serial. A million, unless --limit is given.")
  private GeneratedKeys.@Nullable Kind keys;

  @Mixin private CorpusOptions corpusOptions;

  @Mixin private IndexingOptions indexingOptions;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
  private @Nullable Path html;

  @Override
  public Integer call() throws IOException {
    if (html != null) {
      OutputFile.check(html, input);
    }
    Comparison comparison = compare(challengers());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      Json.print(out, comparison);
    } else {
      ComparisonText.print(comparison, out);
    }
    if (html != null) {
      ComparisonPage.of(comparison).write(html);
    }
    return 0;
  }

  private Comparison compare(List<Format> formats) throws IOException {
    if (keys != null) {
      if (input != null) {
        throw new UsageError("--keys generates its own documents; leave out " + input);
      }
      Corpus corpus = corpusOptions.keys(keys);
      return new CorpusComparison(corpus, indexingOptions.over(IndexBuilder.KEYS)).run(formats);
    }
    if (input == null || !SourceIndex.isIndex(input)) {
      Corpus corpus = corpusOptions.corpus(input);
      return new CorpusComparison(corpus, indexingOptions.over(IndexBuilder.BASELINE)).run(formats);
    }
    corpusOptions.refuseForIndex();
    if (indexingOptions.given() || corpusOptions.field() != null) {
      throw new UsageError(
          "--field, --analysis and --index-options apply to documents, not to an index");
    }
    try (SourceIndex index = SourceIndex.open(input)) {
      return IndexComparison.run(index, formats);
    }
  }

  private List<Format> challengers() {
    List<String> names = new ArrayList<>(formatNames);
    if (names.isEmpty()) {
      Format.gapwise().forEach(format -> names.add(format.name()));
    }
    if (rivals) {
      names.addAll(Format.RIVALS);
    }
    return Format.parseAll(names).stream()
        .filter(format -> !format.name().equals(Format.lucene().name()))
        .toList();
  }
}
