/** Integer codes, one to a file, and the self-describing runs that they are stored in. */
@NullMarked
package org.gapwise.codes;

import org.jspecify.annotations.NullMarked;
