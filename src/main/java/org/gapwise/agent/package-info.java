/** The entry point for {@code -javaagent:}. */
@NullMarked
package org.gapwise.agent;

import org.jspecify.annotations.NullMarked;
