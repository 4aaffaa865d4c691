/**
 * Compiler passes over one small pure language, and programs to run them on. Each pass is written
 * twice, side by side: with the library, and by hand on a twin of the language with unique names.
 */
@NullMarked
package dev.unbound.benchmarks.passes;

import org.jspecify.annotations.NullMarked;
