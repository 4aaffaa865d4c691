/**
 * The engine, which is <b>not API</b> and is not exported. Its packages use only those before them
 * in this list: {@code sharing}, {@code name}, {@code shape}, {@code walk}, {@code pattern}, {@code
 * binder}, {@code ops}, {@code print}. They may name the public value types, such as {@code Name}
 * and {@code Embed}, but never call the public operations.
 */
@NullMarked
package dev.unbound.internal;

import org.jspecify.annotations.NullMarked;
