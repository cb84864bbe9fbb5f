package org.gapwise.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;

/** Builds a field's B+-tree from the bottom up, holding one unfinished node for each level. */
final class TermTreeWriter {
  private final IndexOutput out;

  /** From the leaves up. Those beyond the {@link #height} are kept for the next field. */
  private final List<TreeNodeWriter> levels = new ArrayList<>();

  private int height;

  TermTreeWriter(IndexOutput out) {
    this.out = out;
  }

  /** Adds the next block. */
  void add(BytesRef separator, long pointer) throws IOException {
    add(0, separator, pointer);
  }

  private void add(int level, BytesRef separator, long pointer) throws IOException {
    height = Math.max(height, level + 1);
    if (level == levels.size()) {
      levels.add(new TreeNodeWriter());
    }
    if (levels.get(level).size() == TreeNode.FANOUT) {
      flush(level);
    }
    levels.get(level).add(separator, pointer);
  }

  private void flush(int level) throws IOException {
    TreeNodeWriter node = levels.get(level);
    long pointer = out.getFilePointer();
    node.write(out);
    node.clear();
    add(level + 1, node.separator(), pointer);
  }

  /**
   * Writes the unfinished nodes, and returns the pointer to the root. A field of one block has no
   * nodes, and the pointer is to that block.
   */
  long finish() throws IOException {
    int level = 0;
    while (level < height - 1 || levels.get(level).size() > 1) {
      flush(level++);
    }
    height = 0;
    levels.get(level).clear();
    return levels.get(level).firstPointer();
  }
}
