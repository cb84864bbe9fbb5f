/** The classic dictionary layouts, measured beside Gapwise's and Lucene's. */
@NullMarked
package org.gapwise.eval.study.dictionary;

import org.jspecify.annotations.NullMarked;
