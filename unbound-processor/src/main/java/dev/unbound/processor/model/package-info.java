/** Step two: decides what to generate for declarations that passed. <b>Not public API.</b> */
@NullMarked
package dev.unbound.processor.model;

import org.jspecify.annotations.NullMarked;
