package dev.unbound;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the variable case of a sort {@code S}, which substitution replaces: a record that is an
 * {@code S} and has one {@code Name<S>} component. Its other components are traversed when it is
 * not replaced. A sort has at most one variable case.
 *
 * <p>A name anywhere else in a term is <em>bare</em>: it is bound, opened, renamed and reported as
 * free like any other, but substitution leaves it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Variable {}
