/** The calls that differ between Lucene 9 and Lucene 10. Each has its own copy of this package. */
@NullMarked
package org.gapwise.compat;

import org.jspecify.annotations.NullMarked;
