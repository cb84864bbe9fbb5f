/** Builds the indexes of a benchmark, and keeps them for the next run on request. */
@NullMarked
package org.gapwise.eval.bench.store;

import org.jspecify.annotations.NullMarked;
