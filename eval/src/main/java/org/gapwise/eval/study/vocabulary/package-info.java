/** Counts terms: preprocessing, Heaps' law and Zipf's law. */
@NullMarked
package org.gapwise.eval.study.vocabulary;

import org.jspecify.annotations.NullMarked;
