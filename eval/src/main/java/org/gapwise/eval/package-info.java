/** The command line: commands parse their options and print, and leave the work to subpackages. */
@NullMarked
package org.gapwise.eval;

import org.jspecify.annotations.NullMarked;
