package org.gapwise.eval.bench.timer;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.gapwise.eval.console.UserError;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TurnsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /**
   * Writes its letter to a shared file as it loads, and in upper case as each turn begins and ends.
   */
  public record Diarist(Path file, String letter, int turns, boolean fails) implements Job {
    @Override
    public Measurement run(Turns others) throws IOException {
      System.out.println("the JVM may print too");
      Files.writeString(file, letter, APPEND);
      for (int turn = 0; turn < turns; turn++) {
        others.await();
        Files.writeString(file, letter.toUpperCase(Locale.ROOT), APPEND);
        LockSupport.parkNanos(2_000_000);
        Files.writeString(file, letter.toUpperCase(Locale.ROOT), APPEND);
      }
      if (fails) {
        throw new IOException("the disk is full");
      }
      return Measurement.of(new long[] {turns}, new long[1]);
    }
  }

  @Test
  public void turnsBeginWhenAllAreReadyAndNeverOverlap() throws IOException {
    Path file = folder.newFile().toPath();
    List<Measurement> found =
        jvm().run(List.of(new Diarist(file, "a", 20, false), new Diarist(file, "b", 22, false)));
    String diary = Files.readString(file);
    assertTrue(diary, diary.matches("(ab|ba)(AABB|BBAA){20}BBBB"));
    assertEquals(List.of(20L, 22L), found.stream().map(one -> one.values().get(0)).toList());
  }

  @Test
  public void aFailureNamesItsCauseAndEndsTheOthers() throws IOException {
    Path file = folder.newFile().toPath();
    List<Job> jobs = List.of(new Diarist(file, "a", 1000, false), new Diarist(file, "b", 1, true));
    Jvm jvm = jvm();
    UserError error = assertThrows(UserError.class, () -> jvm.run(jobs));
    assertTrue(error.getMessage(), error.getMessage().contains("the disk is full"));
    assertEquals(0, ProcessHandle.current().children().count());
  }

  @Test
  public void anAnswerThatChangesBetweenPassesFails() throws IOException {
    AtomicLong runs = new AtomicLong();
    Stopwatch stopwatch = new Stopwatch(List.of(runs::incrementAndGet));
    assertThrows(IOException.class, stopwatch::takeTurn);
  }

  private Jvm jvm() {
    return new Jvm(
        Path.of(System.getProperty("java.home")),
        folder.getRoot().toPath(),
        false,
        List.of("-Xmx32m", "-XX:TieredStopAtLevel=1"));
  }
}
