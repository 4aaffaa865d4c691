/**
 * Wilshaw and Hutton's explicit naming, in which a name is a value that outlives its binder.
 * Applying a function opens its binder, and the fresh name is the pointer: nothing is substituted.
 */
@NullMarked
package dev.unbound.examples.naming;

import org.jspecify.annotations.NullMarked;
