package dev.unbound;

import org.jspecify.annotations.Nullable;

/**
 * Puts an embedded term outside the innermost {@link Rec}, {@link Rebind} or {@link Telescope} that
 * scopes over it. With nothing to leave it has no effect.
 *
 * <p>A {@code Rebind} does not scope over its first part, nor a {@code Telescope} over its first
 * entry. From a later entry, one shift leaves the whole telescope.
 *
 * @param embed an {@link Embed}, or a {@code Shift} to leave one more
 * @param <E> its type
 */
public record Shift<E extends @Nullable Object>(E embed) {}
