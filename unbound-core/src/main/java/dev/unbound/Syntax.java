package dev.unbound;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Derives the operations of {@link Terms} for a record, or for a sealed interface and all its
 * permitted subtypes: records, enums and further sealed interfaces.
 *
 * <p>A component is traversed if it is syntax, a type of this package, or a {@code List}, {@code
 * Optional}, {@code Set}, {@code Map}, {@code ImmutableList}, {@code ImmutableSet} or {@code
 * ImmutableMap} of these. It is a leaf if it is null, is {@link Opaque}, or has a type that cannot
 * reach a name. If its type is a type variable, its value decides. Anything else is a compile
 * error.
 *
 * <p>Nodes must be immutable, so copy a list that its owner may change. A constructor also runs
 * when the library rebuilds a node: it may check for null and copy collections, but must not look
 * inside names or binders.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Syntax {
  /**
   * Adapters for the other classes that this type's components use. Each needs a constructor with
   * no parameters that is visible from the annotated type's package.
   */
  Class<? extends Adapter<?>>[] adapters() default {};
}
