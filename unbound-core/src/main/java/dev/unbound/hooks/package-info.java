/**
 * What generated code calls. <b>Not public API</b>: users never name it. It only ever grows,
 * because the code of every released processor must run on every later core.
 *
 * <p>Names and binders pass through here untyped, so that this package does not depend on the one
 * that uses it.
 */
@NullMarked
package dev.unbound.hooks;

import org.jspecify.annotations.NullMarked;
