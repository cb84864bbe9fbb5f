package org.gapwise.eval.bench;

import static org.junit.Assert.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Rounds;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Unit;
import org.junit.Test;

public class BenchTablesTest {
  private static final String NOTE = "Noise is the ratio of a to itself, in the same rounds.\n";

  @Test
  public void fewFormatsStandSideBySideWithTheNoise() {
    assertEquals(
        """
                        unit  n     a     b  ratio  noise
        OR              us    1  10.0  5.00   0.50   1.10
        geometric mean                        0.50   1.10
        """
            + NOTE,
        table(List.of("a", "b"), 10, 5, 11));
  }

  @Test
  public void manyFormatsGetALineEach() {
    assertEquals(
        """
                        format  unit  n  value  ratio
        OR              a       us    1   10.0   1.00
                        b                 5.00   0.50
                        c                 20.0   2.00
                        d                 30.0   3.00
                        noise             11.0   1.10
        geometric mean  b                        0.50
                        c                        2.00
                        d                        3.00
                        noise                    1.10
        """
            + NOTE,
        table(List.of("a", "b", "c", "d"), 10, 5, 20, 30, 11));
  }

  private static String table(List<String> formats, long... micros) {
    Rounds rounds = new Rounds(formats, String::valueOf);
    rounds.add(
        Arrays.stream(micros)
            .mapToObj(time -> Measurement.of(new long[] {1000 * time}, new long[1]))
            .toList());
    Row row = rounds.row("OR", Unit.MICROSECONDS, true, List.of(0));
    StringWriter text = new StringWriter();
    BenchTables.print(new PrintWriter(text), Result.of(Suite.QUERIES, List.of(row), List.of()));
    return text.toString().lines().skip(1).collect(Collectors.joining("\n"));
  }
}
