/** Starts JVMs and servers from what the build made, and ends them. */
@NullMarked
package org.gapwise.hosts.process;

import org.jspecify.annotations.NullMarked;
