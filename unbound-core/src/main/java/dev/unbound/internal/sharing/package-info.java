/**
 * Noticing that a term is a graph. The hooks extend it, so it depends on nothing. A tree must never
 * pay for more than counting.
 */
@NullMarked
package dev.unbound.internal.sharing;

import org.jspecify.annotations.NullMarked;
