package org.gapwise.eval.bench.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.gapwise.eval.building.Analysis;
import org.gapwise.eval.console.UserError;

/** A file of queries, one a line: as it is, or as the member {@code query} of a JSON object. */
public final class QueryFile {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path path;
  private final List<Line> lines = new ArrayList<>();

  private record Line(int number, String text) {}

  private QueryFile(Path path) {
    this.path = path;
  }

  /** Reads the file and checks its syntax, so that a mistake shows before anything is indexed. */
  public static QueryFile read(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new UserError(path + " is a directory, not a file of queries");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(path, in);
    }
  }

  /** The same from a stream of the file's text. */
  public static QueryFile read(Path path, InputStream in) throws IOException {
    QueryFile file = new QueryFile(path);
    try (BufferedReader reader = decode(in)) {
      int number = 1;
      for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
        if (!line.isBlank()) {
          file.lines.add(new Line(number, file.queryIn(line.strip(), number)));
        }
      }
    } catch (CharacterCodingException e) {
      throw new UserError(path + " is not UTF-8 or UTF-16 text", e);
    }
    if (file.lines.isEmpty()) {
      throw new UserError(path + " holds no queries");
    }
    for (Line line : file.lines) {
      file.parse(line, new SearchField("any", Analysis.STANDARD));
    }
    return file;
  }

  /** The queries, each in the class of its shape, and each distinct word as a term query too. */
  Workload workload(SearchField field, boolean positions) {
    List<Search> searches = new ArrayList<>();
    Set<Term> terms = new LinkedHashSet<>();
    for (Line line : lines) {
      QueryShape shape = new QueryShape(parse(line, field));
      QueryClass queryClass = shape.queryClass();
      if (!queryClass.expands()) {
        terms.addAll(shape.terms());
      }
      boolean amongWords =
          queryClass == QueryClass.TERM
              && shape.terms().stream().allMatch(term -> term.field().equals(field.name()));
      if (!shape.isEmpty() && !amongWords && (positions || !shape.needsPositions())) {
        searches.add(new Search(queryClass, line.text(), false));
      }
    }
    List<String> words =
        terms.stream().filter(term -> term.field().equals(field.name())).map(Term::text).toList();
    words.forEach(word -> searches.add(Search.term(word)));
    return new Workload(field, searches, words);
  }

  private static BufferedReader decode(InputStream bytes) throws IOException {
    BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(bytes)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8;
    return new BufferedReader(new InputStreamReader(in, charset.newDecoder()));
  }

  private String queryIn(String line, int number) {
    if (!line.startsWith("{")) {
      return line;
    }
    try {
      JsonNode query = JSON.readTree(line).path("query");
      if (!query.isTextual()) {
        throw new UserError(path + ", line " + number + ": no text member named \"query\"");
      }
      return query.asText();
    } catch (JsonProcessingException e) {
      throw new UserError(path + ", line " + number + ": " + e.getOriginalMessage(), e);
    }
  }

  private Query parse(Line line, SearchField field) {
    try {
      return field.parse(line.text(), false);
    } catch (ParseException | IllegalArgumentException | TooComplexToDeterminizeException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new UserError(path + ", line " + line.number() + ": " + reason, e);
    }
  }
}
