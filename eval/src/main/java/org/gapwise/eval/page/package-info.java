/** Self-contained HTML pages and their SVG charts. */
@NullMarked
package org.gapwise.eval.page;

import org.jspecify.annotations.NullMarked;
