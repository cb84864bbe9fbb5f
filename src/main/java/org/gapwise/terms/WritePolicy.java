package org.gapwise.terms;

import org.gapwise.postings.ListCoders;
import org.gapwise.postings.ListShape;

/** Every choice that a writer has. A reader needs none of it: the files describe themselves. */
public record WritePolicy(DictionaryShape dictionary, ListShape lists, ListCoders coders) {}
