/** An index on disk: its commit, its segments and their files. */
@NullMarked
package org.gapwise.eval.index;

import org.jspecify.annotations.NullMarked;
