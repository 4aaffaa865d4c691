/** System F: two sorts of name, with types substituted in both types and terms. */
@NullMarked
package dev.unbound.examples.systemf;

import org.jspecify.annotations.NullMarked;
