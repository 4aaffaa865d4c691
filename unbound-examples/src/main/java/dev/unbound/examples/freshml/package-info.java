/**
 * FreshML-Lite, of Shinwell, Pitts and Gabbay: an ML whose values hold atoms and bind them. The
 * library binds the program's variables and, as a second sort, the atoms that it makes as it runs.
 */
@NullMarked
package dev.unbound.examples.freshml;

import org.jspecify.annotations.NullMarked;
