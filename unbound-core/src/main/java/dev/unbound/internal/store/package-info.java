/**
 * A term as a plain graph with numbered binders, for the digest and for {@code unbound-jackson}, to
 * which alone this package is exported.
 *
 * <p>{@link dev.unbound.internal.store.Opening} opens each binder once, and a {@link
 * dev.unbound.internal.store.Fold} then gives each part its result. What a fold sees must depend on
 * the term alone: never on what is shared, on a binder's form, or on the engine's hashes or order.
 * The numbers and the digest are fixed for ever by {@code docs/storage.md}.
 */
@NullMarked
package dev.unbound.internal.store;

import org.jspecify.annotations.NullMarked;
