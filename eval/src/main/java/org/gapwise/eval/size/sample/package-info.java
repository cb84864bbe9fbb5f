/** Estimates from small parts of a segment what the whole would take. */
@NullMarked
package org.gapwise.eval.size.sample;

import org.jspecify.annotations.NullMarked;
