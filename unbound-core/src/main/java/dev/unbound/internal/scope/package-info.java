/**
 * A term opened once, as a tree of its nodes. No two openings share a name, and each binder that a
 * node's term holds is an object that stands nowhere else in the tree.
 */
@NullMarked
package dev.unbound.internal.scope;

import org.jspecify.annotations.NullMarked;
