package org.gapwise.eval.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.bench.fork.Job;
import org.gapwise.eval.bench.fork.Jvm;
import org.gapwise.eval.format.Format;

/** Sets the formats of a plan against each other, one JVM at a time. */
record Contest(Plan plan, Jvm jvm) {
  /** Times each format's job in as many JVMs as the plan says. */
  Rounds time(Suite suite, IOFunction<Format, Job> job, IntFunction<String> operation)
      throws IOException {
    return run(
        suite, suite == Suite.SCALAR ? jvm.withoutVectors() : jvm, plan.jvms(), job, operation);
  }

  /** Takes a count of bytes or pages, for which one JVM a format is enough. */
  Rounds count(Suite suite, IOFunction<Format, Job> job, IntFunction<String> operation)
      throws IOException {
    return run(suite, jvm.forWeighing(), 1, job, operation);
  }

  private Rounds run(
      Suite suite,
      Jvm chosen,
      int rounds,
      IOFunction<Format, Job> job,
      IntFunction<String> operation)
      throws IOException {
    List<Format> sides = plan.sides(suite);
    // Making a job may build its index, which must be over before anything is timed.
    List<Job> jobs = new ArrayList<>();
    for (Format format : sides) {
      jobs.add(job.apply(format));
    }
    List<String> names = sides.stream().map(Format::name).toList();
    return Rounds.run(
        "Measuring " + suite.label(), names, rounds, side -> chosen.run(jobs.get(side)), operation);
  }
}
