/**
 * Times work in JVMs that take turns, and adds their measurements up. The measurements in hosts
 * compile this package too, so it keeps to Java 17 and uses no Lucene.
 */
@NullMarked
package org.gapwise.eval.bench.timer;

import org.jspecify.annotations.NullMarked;
