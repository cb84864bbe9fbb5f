/** Stored fields: documents as bytes, in small blocks coded with the models of their segment. */
@NullMarked
package org.gapwise.stored;

import org.jspecify.annotations.NullMarked;
