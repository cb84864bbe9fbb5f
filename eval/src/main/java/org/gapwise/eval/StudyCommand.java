package org.gapwise.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.analysis.CharArraySet;
import org.gapwise.eval.console.Json;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.corpus.Reading;
import org.gapwise.eval.index.SourceIndex;
import org.gapwise.eval.page.OutputFile;
import org.gapwise.eval.study.Study;
import org.gapwise.eval.study.TermRules;
import org.gapwise.eval.study.report.StudyReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "study",
    description = {
      "Explains how a collection compresses, technique by technique.",
      "Covers preprocessing, Heaps' and Zipf's laws, dictionary layouts, every integer code, and"
          + " Huffman coding of the text."
    },
    footer = {
      "",
      "Examples:",
      "  gapwise study",
      "  gapwise study articles.jsonl.xz --limit 50000 --html study.html",
      "  gapwise study news.jsonl --tokens letters --stop-words stop.txt --stem"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StudyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CORPUS",
      description = "A file or folder of documents. Default: the built-in Europarl text.")
  private @Nullable Path input;

  @Mixin private CorpusOptions corpusOptions;

  @Option(
      names = "--tokens",
      paramLabel = "KIND",
      description = "standard (Unicode words, the default) or letters (runs of letters).")
  private TermRules.Tokens tokens = TermRules.Tokens.STANDARD;

  @Option(
      names = "--stop-words",
      paramLabel = "FILE",
      description = "Leave out the words in this UTF-8 file, which has one on each line.")
  private @Nullable Path stopWords;

  @Option(names = "--stem", description = "Reduce terms to their Porter stems.")
  private boolean stem;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with plots.")
  private @Nullable Path html;

  @Override
  public Integer call() throws IOException {
    if (input != null && SourceIndex.isIndex(input)) {
      throw new UserError(input + " is an index, and a study needs documents; try compare");
    }
    if (html != null) {
      OutputFile.check(html, input, stopWords);
    }
    TermRules rules =
        new TermRules(tokens, stopWords == null ? CharArraySet.EMPTY_SET : read(stopWords), stem);
    Corpus corpus = corpusOptions.corpus(input);
    Study study = Study.of(corpus, rules);
    Reading reading = corpus.reading();
    List<String> source = reading == null ? List.of() : reading.sentences();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      Json.print(out, study, reading);
    } else {
      StudyReport.print(study, source, out);
    }
    if (html != null) {
      StudyReport.page(study, source).write(html);
    }
    return 0;
  }

  private static CharArraySet read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new UserError(file + " is a directory, not a file of stop words");
    }
    try {
      String text = Files.readString(file).replace("\ufeff", "");
      return new CharArraySet(
          text.lines().map(String::strip).filter(word -> !word.isEmpty()).toList(), true);
    } catch (CharacterCodingException e) {
      throw new UserError("the stop words in " + file + " are not UTF-8", e);
    }
  }
}
