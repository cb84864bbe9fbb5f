/** The OpenSearch plugin. Nothing here is an API: its interface is {@code index.codec}. */
@NullMarked
package org.gapwise.opensearch;

import org.jspecify.annotations.NullMarked;
