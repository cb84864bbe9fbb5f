package org.gapwise.bits;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** The handing over from scalar to vector loops, on a clock that the test moves. */
public class ProbationTest {
  private long now;
  private int readings;
  private final Probation probation = new Probation(this::read);

  @Test
  public void aLoopThatIsNeverCompiledGetsFewCalls() {
    int calls = vectorCalls(1_000_000, 50_000);
    assertTrue(calls + " calls", calls > 1000 && calls < 10_000);
  }

  @Test
  public void aNewLoopGetsFewerStill() {
    int early = vectorCalls(Probation.EARLY_CALLS, 50_000);
    int later = vectorCalls(Probation.EARLY_CALLS, 50_000);
    assertTrue(early + " and " + later + " calls", early > 0 && 4 * early < later);
  }

  @Test
  public void aCompiledLoopGetsAllCallsAndIsNoLongerTimed() {
    vectorCalls(100_000, 50_000);
    vectorCalls(10_000, 700);
    readings = 0;
    assertEquals(1000, vectorCalls(1000, 50_000));
    assertEquals(0, readings);
  }

  @Test
  public void aLongPauseCostsFewTurns() {
    vectorCalls(1, 3_600_000_000_000L);
    assertEquals(100, vectorCalls(Probation.MAX_TURNS + 100, 100));
  }

  private int vectorCalls(int calls, long nanosEach) {
    int taken = 0;
    for (int i = 0; i < calls; i++) {
      if (!probation.isScalarTurn()) {
        long start = probation.start();
        now += nanosEach;
        probation.stop(start);
        taken++;
      }
    }
    return taken;
  }

  private long read() {
    readings++;
    return now;
  }
}
