/** The jar's command, which rewrites an index in place. */
@NullMarked
package org.gapwise.rewrite;

import org.jspecify.annotations.NullMarked;
