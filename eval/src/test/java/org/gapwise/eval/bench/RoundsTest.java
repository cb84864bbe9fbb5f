package org.gapwise.eval.bench;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gapwise.eval.bench.fork.Measurement;
import org.gapwise.eval.console.UserError;
import org.junit.Test;

public class RoundsTest {
  private static final List<String> FORMATS = List.of("default", "ours");

  @Test
  public void sidesAlternateAndEachOperationCountsAtItsBest() throws IOException {
    List<Integer> order = new ArrayList<>();
    long[][] times = {{10, 40}, {30, 10}, {15, 90}, {20, 30}};
    Rounds rounds =
        Rounds.run(
            "test",
            FORMATS,
            2,
            side -> {
              order.add(side);
              return Measurement.of(times[order.size() - 1], new long[] {7, 8});
            },
            String::valueOf);
    assertEquals(List.of(0, 1, 1, 0), order);
    BenchReport.Row row = rounds.row("all", Unit.PAGES, true, List.of(0, 1));
    assertEquals((15 + 10) / (10 + 30.0), row.figures().get(1).ratio(), 1e-9);
  }

  @Test
  public void differentAnswersFail() {
    UserError error =
        assertThrows(
            UserError.class,
            () ->
                Rounds.run(
                    "test",
                    FORMATS,
                    1,
                    side -> Measurement.of(new long[] {1, 1}, new long[] {7, side}),
                    i -> "query " + i));
    assertEquals("ours and default give different results for query 1", error.getMessage());
  }
}
