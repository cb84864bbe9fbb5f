package org.gapwise.hosts.measure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.Test;

public class ReportTest {
  @Test
  public void takesEachQuerysBestTime() throws IOException {
    Report.Column base =
        column(
            "base",
            2000,
            sample("AND", "a", 9000),
            sample("AND", "a", 1000),
            sample("AND", "b", 3000),
            sample("OR", "a", 1000));
    Report.Column ours =
        column(
            "ours",
            1500,
            sample("AND", "a", 8000),
            sample("AND", "b", 8000),
            sample("OR", "a", 1000),
            sample("OR", "a", 7000));
    assertEquals(
        """
        | | base | ours |
        |---|---:|---:|
        | bytes | 2,000 (1.000) | 1,500 (0.750) |
        | AND, microseconds | 2.0 (1.00) | 8.0 (4.00) |
        | OR, microseconds | 1.0 (1.00) | 1.0 (1.00) |
        | geometric mean of the time ratios | 1.00 | 2.00 |

        All 3 answers were the same in each column.\
        """,
        Report.of("bytes", List.of(base, ours)));
  }

  @Test
  public void refusesAnotherAnswer() throws IOException {
    List<Report.Column> columns =
        List.of(
            column("base", 1, sample("OR", "a", 1)),
            column("ours", 1, new Sample("OR", "a", 1, 8)));
    IOException refusal = assertThrows(IOException.class, () -> Report.of("bytes", columns));
    assertEquals("the answers differ for OR a", refusal.getMessage());
  }

  private static Sample sample(String row, String query, long nanos) {
    return new Sample(row, query, nanos, 7);
  }

  private static Report.Column column(String name, long bytes, Sample... samples)
      throws IOException {
    BestTimes times = new BestTimes();
    for (Sample sample : samples) {
      times.add(sample);
    }
    return new Report.Column(name, bytes, times);
  }
}
