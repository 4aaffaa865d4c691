package dev.unbound.examples.necessity;

/** The sort of the language's names. It has no variable case: names are swapped, not replaced. */
enum Symbol {}
