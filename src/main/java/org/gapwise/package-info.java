/** The public API. Start at {@link org.gapwise.Gapwise}. */
@NullMarked
package org.gapwise;

import org.jspecify.annotations.NullMarked;
