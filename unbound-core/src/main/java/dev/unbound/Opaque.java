package dev.unbound;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that a record component holds no names. It is never entered, and is compared with its
 * own {@code equals}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
// Some compilers show a compiled record's annotations only on the accessor, hence METHOD.
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Opaque {}
