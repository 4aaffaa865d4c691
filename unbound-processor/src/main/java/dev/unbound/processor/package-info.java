/** The annotation processor. It works in three steps, each a package: check, model, write. */
@NullMarked
package dev.unbound.processor;

import org.jspecify.annotations.NullMarked;
