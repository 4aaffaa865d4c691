/** The untyped lambda calculus: one sort of name, one binder, and three ways to normalise. */
@NullMarked
package dev.unbound.examples.lambda;

import org.jspecify.annotations.NullMarked;
