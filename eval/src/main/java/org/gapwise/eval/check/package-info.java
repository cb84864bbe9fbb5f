/** Proves that two encodings hold the same. */
@NullMarked
package org.gapwise.eval.check;

import org.jspecify.annotations.NullMarked;
