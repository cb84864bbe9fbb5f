/** What every command needs from its process: errors, progress, output and scratch space. */
@NullMarked
package org.gapwise.eval.console;

import org.jspecify.annotations.NullMarked;
