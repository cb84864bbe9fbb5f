/** Counts an index's bytes, as they are and as they would be in another format. */
@NullMarked
package org.gapwise.eval.size;

import org.jspecify.annotations.NullMarked;
