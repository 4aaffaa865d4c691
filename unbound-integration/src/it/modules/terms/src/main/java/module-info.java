/** Exports nothing, and opens nothing. */
module demo.terms {
  requires demo.types;
}
