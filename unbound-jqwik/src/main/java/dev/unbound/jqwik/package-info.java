/**
 * Property tests for syntax with binders, with no hand-written generator.
 *
 * <p>{@link dev.unbound.jqwik.SyntaxArbitraries} makes terms, {@link dev.unbound.jqwik.Rules} makes
 * well-typed ones, and {@link dev.unbound.jqwik.SyntaxChecks} checks functions on them. {@link
 * dev.unbound.jqwik.SyntaxContract} tests an adapter. Every method throws {@link
 * NullPointerException} for a null argument.
 */
@NullMarked
package dev.unbound.jqwik;

import org.jspecify.annotations.NullMarked;
