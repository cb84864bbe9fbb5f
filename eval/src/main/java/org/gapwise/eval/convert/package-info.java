/** Writes a verified copy of an index in another postings format. */
@NullMarked
package org.gapwise.eval.convert;

import org.jspecify.annotations.NullMarked;
