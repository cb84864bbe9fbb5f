/** Starts Solr from its Maven artifacts. */
@NullMarked
package org.gapwise.hosts.solr;

import org.jspecify.annotations.NullMarked;
