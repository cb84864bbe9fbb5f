/** Reports how an index stores its postings. */
@NullMarked
package org.gapwise.eval.inspect;

import org.jspecify.annotations.NullMarked;
