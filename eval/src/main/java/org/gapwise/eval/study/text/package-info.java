/** Huffman coding of whole documents, measured beside Lucene's stored fields. */
@NullMarked
package org.gapwise.eval.study.text;

import org.jspecify.annotations.NullMarked;
