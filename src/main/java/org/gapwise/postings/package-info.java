/** Postings lists: document blocks, skip data, impacts, positions, and the enum that reads them. */
@NullMarked
package org.gapwise.postings;

import org.jspecify.annotations.NullMarked;
