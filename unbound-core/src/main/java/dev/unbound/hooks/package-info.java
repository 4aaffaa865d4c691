/**
 * What generated code calls. <b>Not public API</b>: it changes with the processor, which is why the
 * processor and the core must be the same version.
 *
 * <p>Names and binders pass through here untyped, so that this package does not depend on the one
 * that uses it.
 */
@NullMarked
package dev.unbound.hooks;

import org.jspecify.annotations.NullMarked;
