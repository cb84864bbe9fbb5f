/** Times formats against Lucene's default: which suites there are, and how their runs add up. */
@NullMarked
package org.gapwise.eval.bench;

import org.jspecify.annotations.NullMarked;
