/** Indexes a corpus. */
@NullMarked
package org.gapwise.eval.building;

import org.jspecify.annotations.NullMarked;
