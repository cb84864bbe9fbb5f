/** Turns a file's bytes into numbered lines of text. */
@NullMarked
package org.gapwise.eval.corpus.decode;

import org.jspecify.annotations.NullMarked;
