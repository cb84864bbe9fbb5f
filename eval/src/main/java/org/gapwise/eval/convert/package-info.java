/** Writes a verified copy of an index in another format. */
@NullMarked
package org.gapwise.eval.convert;

import org.jspecify.annotations.NullMarked;
