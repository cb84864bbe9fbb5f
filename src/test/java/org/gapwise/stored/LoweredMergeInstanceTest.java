package org.gapwise.stored;

/** The same through the merge instance. */
public class LoweredMergeInstanceTest extends LoweredFormatTest {
  @Override
  protected boolean shouldTestMergeInstance() {
    return true;
  }
}
