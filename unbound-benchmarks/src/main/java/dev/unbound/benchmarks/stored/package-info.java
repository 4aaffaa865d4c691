/** One language twice: with binders, and as a plain named tree for Jackson's own mapping. */
@NullMarked
package dev.unbound.benchmarks.stored;

import org.jspecify.annotations.NullMarked;
