/** Finds the records in JSON and in Solr's XML, however they are wrapped. */
@NullMarked
package org.gapwise.eval.corpus.records;

import org.jspecify.annotations.NullMarked;
