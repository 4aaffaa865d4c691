@NullMarked
package dev.unbound;

import org.jspecify.annotations.NullMarked;
