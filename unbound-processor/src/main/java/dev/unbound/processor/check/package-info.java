/** Step one: reads the user's declarations and refuses the wrong ones. <b>Not public API.</b> */
@NullMarked
package dev.unbound.processor.check;

import org.jspecify.annotations.NullMarked;
