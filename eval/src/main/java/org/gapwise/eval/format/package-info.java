/** The formats that a user can name. */
@NullMarked
package org.gapwise.eval.format;

import org.jspecify.annotations.NullMarked;
