/** Compresses small blocks of bytes with a trained vocabulary of phrases, and with copies. */
@NullMarked
package org.gapwise.phrases;

import org.jspecify.annotations.NullMarked;
