/** Lucene comes with Gapwise, which requires it transitively. */
module org.gapwise.example {
  requires org.gapwise;
  requires static org.jspecify;
}
