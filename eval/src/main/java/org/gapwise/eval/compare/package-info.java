/** Measures the same postings in several formats. */
@NullMarked
package org.gapwise.eval.compare;

import org.jspecify.annotations.NullMarked;
