package org.gapwise.eval.corpus;

/**
 * One document of a corpus.
 *
 * @param id its id in the input, or else where it was found
 * @param title its title, or the empty string
 * @param text what is indexed
 */
public record Doc(String id, String title, String text) {}
