package org.gapwise.eval.study.postings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A trial of each scheme on the same blocks, which are gathered into batches worth timing. */
final class Trials {
  private static final int BATCH_VALUES = 1 << 15;

  private final Map<String, Trial> byName = new LinkedHashMap<>();
  private final List<Block> batch = new ArrayList<>();
  private int values;

  Trials(List<Scheme> schemes) {
    schemes.forEach(scheme -> byName.put(scheme.name(), new Trial(scheme)));
  }

  void add(Block block) {
    batch.add(block);
    values += block.values().length;
    if (values >= BATCH_VALUES) {
      flush();
    }
  }

  /** The trials of all blocks added, by the name of their scheme. */
  Map<String, Trial> finish() {
    flush();
    return byName;
  }

  private void flush() {
    byName.values().forEach(trial -> trial.add(batch));
    batch.clear();
    values = 0;
  }
}
