/**
 * Matching and unification for any syntax, up to alpha-equivalence. Start at {@link
 * dev.unbound.unify.Unifier}.
 *
 * <p>It is built on the public API of {@link dev.unbound} alone.
 */
@NullMarked
package dev.unbound.unify;

import org.jspecify.annotations.NullMarked;
