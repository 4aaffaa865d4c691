/**
 * The one traversal, and the one explicit stack. A walk covers a <em>layer</em>: a term down to its
 * next binders. It recurses only so far, and visits a shared node once.
 */
@NullMarked
package dev.unbound.internal.walk;

import org.jspecify.annotations.NullMarked;
