package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * A pattern whose binders scope over all the terms embedded in it: {@code letrec}.
 *
 * @param pattern the recursive pattern
 * @param <P> its type
 */
public record Rec<P extends @Nullable Object>(P pattern) {}
