package org.gapwise.hosts.measure;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Rounds;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Unit;
import org.junit.Test;

public class ReportTest {
  @Test
  public void givesEachFigureWithItsRatio() {
    Rounds sizes = new Rounds(List.of("base", "ours"), String::valueOf);
    sizes.add(List.of(values(2000), values(1500)));
    Rounds times = new Rounds(List.of("base", "ours"), String::valueOf);
    times.add(List.of(values(2000, 1000), values(8000, 1000), values(2000, 1210)));
    List<Row> rows =
        List.of(
            sizes.row("store", Report.BYTES, 0),
            times.row("AND", Unit.MICROSECONDS, true, List.of(0)),
            times.row("OR", Unit.MICROSECONDS, true, List.of(1)));
    assertEquals(
        """
        | | base | ours | noise |
        |---|---:|---:|---:|
        | store, bytes | 2,000 (1.000) | 1,500 (0.750) | |
        | AND, us | 2.0 (1.00) | 8.0 (4.00) | 1.00 |
        | OR, us | 1.0 (1.00) | 1.0 (1.00) | 1.21 |
        | geometric mean of the searches | 1.00 | 2.00 | 1.10 |

        All answers were the same in each column.\
        """,
        Report.of(rows));
  }

  private static Measurement values(long... values) {
    return Measurement.of(values, new long[values.length]);
  }
}
