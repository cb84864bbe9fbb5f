/** Gapwise in Solr. The interface is the name of the codec factory, in solrconfig.xml. */
@NullMarked
package org.gapwise.solr;

import org.jspecify.annotations.NullMarked;
