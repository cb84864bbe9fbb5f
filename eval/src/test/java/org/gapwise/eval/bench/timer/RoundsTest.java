package org.gapwise.eval.bench.timer;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.gapwise.eval.bench.timer.Row.Figure;
import org.gapwise.eval.console.UserError;
import org.junit.Test;

public class RoundsTest {
  private final Rounds rounds = new Rounds(List.of("default", "ours"), i -> "query " + i);

  @Test
  public void aRatioIsTheMedianOfThoseWithinRounds() {
    rounds.add(List.of(times(10, 30), times(20, 40), times(10, 34)));
    // The machine was ten times slower in this round, and ours met a pause in the next.
    rounds.add(List.of(times(100, 300), times(160, 400), times(100, 260)));
    rounds.add(List.of(times(10, 30), times(20, 380), times(10, 32)));

    Row row = rounds.row("all", Unit.PAGES, true, List.of(0, 1));
    assertEquals(new Figure("default", 20, 1, 1, 1), row.figures().get(0));
    assertEquals(new Figure("ours", 200, 1.5, 1.4, 10), row.figures().get(1));
    assertEquals(new Figure("default", 22, 1.05, 0.9, 1.1), row.noise());
  }

  @Test
  public void theMeanLeavesOutRowsThatDoNotCount() {
    rounds.add(List.of(times(1, 1, 1), times(2, 8, 100)));
    List<Row> rows =
        List.of(
            rounds.row("a", Unit.PAGES, true, List.of(0)),
            rounds.row("b", Unit.PAGES, true, List.of(1)),
            rounds.row("c", Unit.PAGES, 2));
    assertEquals(4, Row.meanRatio(rows, row -> row.figures().get(1)).orElseThrow(), 1e-9);
    assertNull(rows.get(0).noise());
  }

  @Test
  public void differentAnswersFail() {
    List<Measurement> round = List.of(answers(7, 0), answers(7, 1));
    UserError error = assertThrows(UserError.class, () -> rounds.add(round));
    assertEquals("ours and default give different results for query 1", error.getMessage());
  }

  private static Measurement times(long... values) {
    return Measurement.of(values, new long[values.length]);
  }

  private static Measurement answers(long... checksums) {
    return Measurement.of(new long[checksums.length], checksums);
  }
}
