/** Measures the same index or corpus in several formats. */
@NullMarked
package org.gapwise.eval.compare;

import org.jspecify.annotations.NullMarked;
