/**
 * Nanevski's staged language of names and necessity. Code may be open in <em>names</em>, which its
 * type lists. Variables, names, support variables and the variables of a code pattern are four
 * sorts, so a substitution for one never touches another.
 */
@NullMarked
package dev.unbound.examples.necessity;

import org.jspecify.annotations.NullMarked;
