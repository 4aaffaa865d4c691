/** One normal-order normaliser on each representation of lambda terms, and terms to run them on. */
@NullMarked
package dev.unbound.benchmarks.lambda;

import org.jspecify.annotations.NullMarked;
