/** The command line that runs the example languages, each of which has a package below. */
@NullMarked
package dev.unbound.examples;

import org.jspecify.annotations.NullMarked;
