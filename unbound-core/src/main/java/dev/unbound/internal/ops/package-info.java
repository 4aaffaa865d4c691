/**
 * The operations: substitution, free names, equality, order, hashing and rewriting. No result may
 * depend on the form in which a binder is stored, or on how a set or a map iterates.
 */
@NullMarked
package dev.unbound.internal.ops;

import org.jspecify.annotations.NullMarked;
