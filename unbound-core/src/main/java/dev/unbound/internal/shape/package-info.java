/**
 * Taking a value apart and putting it together again: records, containers, adapted classes and
 * leaves. Nothing here looks inside a name or a binder. A value that could hide names from a walk
 * is refused when its shape is asked for.
 */
@NullMarked
package dev.unbound.internal.shape;

import org.jspecify.annotations.NullMarked;
