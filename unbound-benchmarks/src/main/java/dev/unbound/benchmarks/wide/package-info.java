/** A language of 30 cases, once with the library and once by hand. */
@NullMarked
package dev.unbound.benchmarks.wide;

import org.jspecify.annotations.NullMarked;
