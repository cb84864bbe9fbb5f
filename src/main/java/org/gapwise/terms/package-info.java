/** The front-coded term dictionary, its index, and the files of a segment. */
@NullMarked
package org.gapwise.terms;

import org.jspecify.annotations.NullMarked;
