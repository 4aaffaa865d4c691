/**
 * Writes and reads terms with Jackson: register {@link dev.unbound.jackson.UnboundModule}.
 *
 * <p>A term is stored as a flat table, which {@code docs/storage.md} describes and every later
 * release must read. Writing follows the values, and reading follows the declared types, so no
 * input chooses a class.
 */
@NullMarked
package dev.unbound.jackson;

import org.jspecify.annotations.NullMarked;
