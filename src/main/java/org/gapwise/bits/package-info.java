/** Bit streams, and the scalar and vector kernels that decode them in bulk. */
@NullMarked
package org.gapwise.bits;

import org.jspecify.annotations.NullMarked;
