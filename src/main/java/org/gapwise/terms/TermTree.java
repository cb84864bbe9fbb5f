package org.gapwise.terms;

import static org.gapwise.terms.TreeNode.FANOUT;
import static org.gapwise.terms.TreeNode.FANOUT_BITS;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.Words;

/**
 * A path through a field's B+-tree to one block. Nodes are full but for the last of each level, so
 * the digits of a block's number in base {@link TreeNode#FANOUT} spell its path.
 */
final class TermTree implements TermIndex {
  private final long root;
  private final long blocks;

  /** The nodes on the path, from the leaf up. */
  private final TreeNode[] path;

  private final BytesRef separator = new BytesRef(16);
  private long block = -1;

  TermTree(IndexInput file, long root, long blocks) {
    this.root = root;
    this.blocks = blocks;
    path = new TreeNode[(Words.width(blocks - 1) + FANOUT_BITS - 1) / FANOUT_BITS];
    IndexInput in = path.length == 0 ? file : file.clone();
    for (int level = 0; level < path.length; level++) {
      path[level] = new TreeNode(in);
    }
  }

  @Override
  public long seek(BytesRef target) throws IOException {
    return descend(path.length, 0, target, 0);
  }

  @Override
  public long seekForward(BytesRef target) throws IOException {
    if (block < 0 || path.length == 0) {
      return seek(target);
    }
    TreeNode leaf = path[0];
    int matched = leaf.advance(target, Prefixes.shared(separator, target));
    // Beyond the last separator of a node, the target may belong to a later node.
    int above = matched;
    for (int level = 1; level < path.length && path[level - 1].isOnLast(); level++) {
      TreeNode node = path[level];
      int child = node.child();
      above = node.advance(target, Math.min(above, path[level - 1].sharedByAll()));
      if (node.child() > child) {
        long number = (block >>> (level * FANOUT_BITS)) + node.child() - child;
        return descend(level, number, target, above);
      }
    }
    return arrive((block & -FANOUT) | leaf.child(), target, matched);
  }

  /**
   * Searches the lowest {@code levels} levels, from the node that has this number on the highest of
   * them. The target has {@code shared} bytes in common with that node's separator.
   */
  private long descend(int levels, long node, BytesRef target, int shared) throws IOException {
    block = -1;
    long number = node;
    int matched = shared;
    for (int level = levels - 1; level >= 0; level--) {
      matched = load(level, number).advance(target, matched);
      number = number << FANOUT_BITS | path[level].child();
    }
    return arrive(number, target, matched);
  }

  @Override
  public void seek(long number) throws IOException {
    if (block >= 0 && number == block + 1 && number % FANOUT != 0) {
      path[0].moveTo((int) (number % FANOUT));
      arrive(number, separator, path[0].shared());
      return;
    }
    block = -1;
    for (int level = path.length - 1; level >= 0; level--) {
      long child = number >>> (level * FANOUT_BITS);
      load(level, child >>> FANOUT_BITS).moveTo((int) (child % FANOUT));
    }
    arrive(number, separator, 0);
  }

  private TreeNode load(int level, long number) throws IOException {
    long below = ((blocks - 1) >>> (level * FANOUT_BITS)) + 1;
    long pointer = level == path.length - 1 ? root : path[level + 1].pointer();
    path[level].load(pointer, (int) Math.min(FANOUT, below - number * FANOUT));
    return path[level];
  }

  /** Spells the separator of the path's block, which begins with some bytes of a known term. */
  private long arrive(long number, BytesRef known, int knownBytes) throws IOException {
    int level = 0;
    while (level < path.length && path[level].child() == 0) {
      level++;
    }
    int missing = level == path.length ? 0 : path[level].separatorLength();
    separator.bytes = ArrayUtil.grow(separator.bytes, missing);
    separator.length = missing;
    for (; missing > knownBytes; level++) {
      missing = path[level].spell(separator.bytes, knownBytes, missing);
    }
    System.arraycopy(known.bytes, known.offset, separator.bytes, 0, missing);
    block = number;
    return number;
  }

  @Override
  public long block() {
    return block;
  }

  @Override
  public long pointer() {
    return path.length == 0 ? root : path[0].pointer();
  }

  @Override
  public void separator(BytesRef target) {
    target.length = separator.length;
    target.bytes = ArrayUtil.grow(target.bytes, target.length + 1);
    System.arraycopy(separator.bytes, 0, target.bytes, 0, target.length);
  }
}
