/** Lays a study out for a terminal and as a page. */
@NullMarked
package org.gapwise.eval.study.report;

import org.jspecify.annotations.NullMarked;
