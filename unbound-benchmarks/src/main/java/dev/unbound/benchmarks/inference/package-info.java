/** Hindley-Milner inference, with the library's unifier and by hand. */
@NullMarked
package dev.unbound.benchmarks.inference;

import org.jspecify.annotations.NullMarked;
