/** A rival for stored fields, which the benchmark measures and no other command writes. */
@NullMarked
package org.gapwise.eval.bench.zstd;

import org.jspecify.annotations.NullMarked;
