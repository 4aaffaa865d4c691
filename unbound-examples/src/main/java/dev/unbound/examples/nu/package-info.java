/**
 * Odersky's λν: the call-by-name lambda calculus with local names. Identifiers are substituted for
 * and never compared; names, a second sort, are compared and never substituted for.
 */
@NullMarked
package dev.unbound.examples.nu;

import org.jspecify.annotations.NullMarked;
