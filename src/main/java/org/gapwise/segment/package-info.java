/** The files that make a segment, and how a format creates, opens and verifies them. */
@NullMarked
package org.gapwise.segment;

import org.jspecify.annotations.NullMarked;
