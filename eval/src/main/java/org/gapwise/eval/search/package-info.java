/** Parses queries and finds their hits. */
@NullMarked
package org.gapwise.eval.search;

import org.jspecify.annotations.NullMarked;
