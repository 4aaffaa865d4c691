/**
 * A pattern's binders, and which of them each embedded term sees. Binders are numbered from left to
 * right. Nothing here closes anything, or looks inside an embedded term's binders.
 */
@NullMarked
package dev.unbound.internal.pattern;

import org.jspecify.annotations.NullMarked;
