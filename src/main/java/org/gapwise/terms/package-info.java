/** The front-coded term dictionary and its index. */
@NullMarked
package org.gapwise.terms;

import org.jspecify.annotations.NullMarked;
