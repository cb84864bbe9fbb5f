/** Reads documents from the files that people keep them in. */
@NullMarked
package org.gapwise.eval.corpus;

import org.jspecify.annotations.NullMarked;
