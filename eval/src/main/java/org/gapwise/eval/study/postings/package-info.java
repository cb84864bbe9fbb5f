/** Every integer code, measured on the gaps, frequencies and positions of an index. */
@NullMarked
package org.gapwise.eval.study.postings;

import org.jspecify.annotations.NullMarked;
