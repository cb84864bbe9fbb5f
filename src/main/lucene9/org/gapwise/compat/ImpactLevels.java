package org.gapwise.compat;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.apache.lucene.index.Impact;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.util.ArrayUtil;

/** Impacts that are listed one pair at a time, whatever type Lucene wants them in. */
public abstract class ImpactLevels extends Impacts {
  // Callers on Lucene 9 may hold the lists of two levels at once.
  private final Pairs firstLevel = new Pairs();
  private final Pairs secondLevel = new Pairs();
  private Pairs pairs = firstLevel;

  /** For subclasses. */
  protected ImpactLevels() {}

  @Override
  public final List<Impact> getImpacts(int level) {
    pairs = level == 0 ? firstLevel : secondLevel;
    pairs.size = 0;
    list(level);
    return pairs;
  }

  /** Calls {@link #add} for each impact of a level, in order. */
  protected abstract void list(int level);

  /** Adds an impact to the level that is being listed. */
  protected final void add(int freq, long norm) {
    pairs.append(freq, norm);
  }

  /** Reuses its elements, since scorers ask for the impacts of every block that they pass. */
  private static final class Pairs extends AbstractList<Impact> implements RandomAccess {
    private Impact[] impacts = new Impact[0];
    private int size;

    void append(int freq, long norm) {
      if (size == impacts.length) {
        impacts = ArrayUtil.grow(impacts);
        for (int i = size; i < impacts.length; i++) {
          impacts[i] = new Impact(0, 0);
        }
      }
      Impact impact = impacts[size++];
      impact.freq = freq;
      impact.norm = norm;
    }

    @Override
    public Impact get(int index) {
      return impacts[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
      return size;
    }
  }
}
