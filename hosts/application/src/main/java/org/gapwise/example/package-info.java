/** An application that uses Gapwise as a dependency. */
@NullMarked
package org.gapwise.example;

import org.jspecify.annotations.NullMarked;
