package org.gapwise.stored;

/** The same through the merge instance. */
public class FullMergeInstanceTest extends FullFormatTest {
  @Override
  protected boolean shouldTestMergeInstance() {
    return true;
  }
}
