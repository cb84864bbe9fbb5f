/** The queries of a benchmark: read from a file, or drawn from an index. */
@NullMarked
package org.gapwise.eval.bench.queries;

import org.jspecify.annotations.NullMarked;
