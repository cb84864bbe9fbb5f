/** Builds, opens and re-encodes indexes in a chosen postings format. */
@NullMarked
package org.gapwise.eval.index;

import org.jspecify.annotations.NullMarked;
