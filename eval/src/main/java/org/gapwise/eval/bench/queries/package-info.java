/**
 * The queries of a benchmark: read from a file or drawn from an index, and timed. The measurements
 * in hosts compile this package too, so it keeps to Java 17 and to what Lucene 9.12 has.
 */
@NullMarked
package org.gapwise.eval.bench.queries;

import org.jspecify.annotations.NullMarked;
