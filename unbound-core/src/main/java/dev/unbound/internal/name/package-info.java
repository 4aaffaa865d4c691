/**
 * What a name is made of, and maps keyed by name. Every name has an id that no other has. One that
 * users see has a stem, and an id that tells when it was made; the engine's own have no stem, and
 * must never reach a caller.
 */
@NullMarked
package dev.unbound.internal.name;

import org.jspecify.annotations.NullMarked;
