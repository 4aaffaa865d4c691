/** Step three: prints a model as Java source. <b>Not public API.</b> */
@NullMarked
package dev.unbound.processor.write;

import org.jspecify.annotations.NullMarked;
