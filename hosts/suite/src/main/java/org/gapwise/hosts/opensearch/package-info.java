/** Real OpenSearch nodes on 127.0.0.1, put together from Maven artifacts. */
@NullMarked
package org.gapwise.hosts.opensearch;

import org.jspecify.annotations.NullMarked;
