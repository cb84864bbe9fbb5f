/** Which release of Lucene is in use, and whether this jar works on it. */
@NullMarked
package org.gapwise.release;

import org.jspecify.annotations.NullMarked;
