/** Block decoders, timed side by side. */
@NullMarked
package org.gapwise.kernels;

import org.jspecify.annotations.NullMarked;
