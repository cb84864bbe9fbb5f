/** Shows a comparison, verdict first. */
@NullMarked
package org.gapwise.eval.compare.report;

import org.jspecify.annotations.NullMarked;
