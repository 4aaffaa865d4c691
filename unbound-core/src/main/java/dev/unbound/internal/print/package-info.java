/** Spelling names apart, and showing terms. No two names in scope are ever spelled alike. */
@NullMarked
package dev.unbound.internal.print;

import org.jspecify.annotations.NullMarked;
