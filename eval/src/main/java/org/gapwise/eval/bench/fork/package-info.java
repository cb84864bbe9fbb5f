/** Measurements that each run in a JVM of their own, which only ever sees one format. */
@NullMarked
package org.gapwise.eval.bench.fork;

import org.jspecify.annotations.NullMarked;
