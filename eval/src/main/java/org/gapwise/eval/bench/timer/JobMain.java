package org.gapwise.eval.bench.timer;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.jspecify.annotations.Nullable;

/** The entry point of a measuring JVM. */
final class JobMain {
  static final String JOB = "job.json";
  static final String RESULT = "result.json";

  /** Asks for a turn on standard output, where the JVM's own messages never hold this byte. */
  static final int TURN = 0;

  // Held in a field, because logging forgets the filter of a logger that is collected.
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  private JobMain() {}

  /** Takes the job's class, its folder, and whether the Vector API should be present. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    boolean vectors = Boolean.parseBoolean(args[2]);
    if (ModuleLayer.boot().findModule(Jvm.VECTOR_MODULE).isPresent() != vectors) {
      System.err.println("this suite must run without " + Jvm.VECTOR_MODULE + ", but it was added");
      System.exit(1);
    }
    // A parent that is killed outright cannot end this JVM, which would go on using a core.
    var unused =
        ProcessHandle.current()
            .parent()
            .map(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    VectorWarnings warnings = new VectorWarnings();
    LUCENE_LOG.setUseParentHandlers(false);
    LUCENE_LOG.addHandler(warnings);

    ObjectMapper json = new ObjectMapper();
    Class<? extends Job> type = Class.forName(args[0]).asSubclass(Job.class);
    Measurement measurement =
        json.readValue(Path.of(args[1], JOB).toFile(), type).run(JobMain::awaitTurn);
    if (vectors && warnings.last != null) {
      measurement = measurement.withCaveat("Lucene ran without its vector code: " + warnings.last);
    }
    json.writeValue(Path.of(args[1], RESULT).toFile(), measurement);
  }

  private static void awaitTurn() throws IOException {
    System.out.write(TURN);
    System.out.flush();
    if (System.in.read() < 0) {
      throw new IOException("the benchmark has ended");
    }
  }

  /** Notices when Lucene gives up on the Vector API, which would flatter every other format. */
  private static final class VectorWarnings extends StreamHandler {
    private volatile @Nullable String last;

    @Override
    public synchronized void publish(LogRecord entry) {
      if (entry.getLevel().equals(Level.WARNING) && entry.getLoggerName().contains("vectoriz")) {
        last = entry.getMessage();
      }
    }
  }
}
