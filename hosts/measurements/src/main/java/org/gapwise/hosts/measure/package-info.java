/** Measures Gapwise in a host against that host's default. */
@NullMarked
package org.gapwise.hosts.measure;

import org.jspecify.annotations.NullMarked;
