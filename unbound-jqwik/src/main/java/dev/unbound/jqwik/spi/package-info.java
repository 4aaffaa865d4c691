/** What jqwik finds through {@link java.util.ServiceLoader}. Not public API. */
@NullMarked
package dev.unbound.jqwik.spi;

import org.jspecify.annotations.NullMarked;
