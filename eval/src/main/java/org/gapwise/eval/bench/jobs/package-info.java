/** What the measuring JVMs do. Each of them only ever sees one format. */
@NullMarked
package org.gapwise.eval.bench.jobs;

import org.jspecify.annotations.NullMarked;
