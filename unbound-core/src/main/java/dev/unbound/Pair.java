package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * Two terms or two patterns, side by side.
 *
 * @param first the left one
 * @param second the right one
 * @param <A> the type of the first
 * @param <B> the type of the second
 */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(A first, B second) {}
