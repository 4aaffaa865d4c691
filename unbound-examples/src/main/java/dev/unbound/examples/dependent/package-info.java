/** Dependent types with telescopes, after section 3.2 of <i>Binders Unbound</i>. */
@NullMarked
package dev.unbound.examples.dependent;

import org.jspecify.annotations.NullMarked;
