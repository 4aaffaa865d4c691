/** A small ML: every form of pattern, type inference, and an optimiser. */
@NullMarked
package dev.unbound.examples.ml;

import org.jspecify.annotations.NullMarked;
