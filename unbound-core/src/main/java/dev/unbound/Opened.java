package dev.unbound;

/**
 * The two halves of an opened binder. The pattern's binders are ordinary free names of the body.
 *
 * @param pattern the pattern
 * @param body the term that it scoped over
 * @param <P> the type of the pattern
 * @param <T> the type of the body
 */
public record Opened<P, T>(P pattern, T body) {}
