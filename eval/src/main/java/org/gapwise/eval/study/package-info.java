/** The study of a collection: runs its parts and lays out their results. */
@NullMarked
package org.gapwise.eval.study;

import org.jspecify.annotations.NullMarked;
