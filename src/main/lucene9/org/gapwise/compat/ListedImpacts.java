package org.gapwise.compat;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.apache.lucene.index.Impact;
import org.apache.lucene.util.ArrayUtil;

/** Impacts as Lucene wants them up to 10.3. The jar for Lucene 10 has this class too. */
final class ListedImpacts extends ImpactSink {
  // Callers may hold the lists of two levels at once.
  private final Pairs firstLevel = new Pairs();
  private final Pairs secondLevel = new Pairs();
  private Pairs pairs = firstLevel;

  ListedImpacts(ImpactLister lister) {
    super(lister);
  }

  @Override
  public List<Impact> getImpacts(int level) {
    pairs = level == 0 ? firstLevel : secondLevel;
    pairs.size = 0;
    lister.list(level, this);
    return pairs;
  }

  @Override
  public void add(int freq, long norm) {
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
