package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * A term inside a pattern, such as the right-hand side of a {@code let}. It binds nothing, and sees
 * only the binders that a {@link Rebind}, {@link Telescope} or {@link Rec} around it grants.
 *
 * @param term the embedded term
 * @param <T> its type
 */
public record Embed<T extends @Nullable Object>(T term) {}
