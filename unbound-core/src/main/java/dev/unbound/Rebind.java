package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * A pattern in two parts, where the binders of the first scope over the terms embedded in the rest.
 * A binder in the rest may shadow one in the first.
 *
 * @param first the pattern whose binders are numbered first
 * @param rest the pattern whose embedded terms see them
 * @param <P> the type of the first pattern
 * @param <Q> the type of the rest
 */
public record Rebind<P extends @Nullable Object, Q extends @Nullable Object>(P first, Q rest) {}
