package dev.unbound.jqwik;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for terms with no free names: {@code @ForAll @Closed Expr e}, or {@code @ForAll List<@Closed
 * Expr> es}.
 *
 * <p>On a {@link SyntaxArbitrary}, from a provider method or not, this is {@link
 * SyntaxArbitrary#closed} and costs nothing. Any other arbitrary is filtered, which jqwik gives up
 * on if closed values are too rare.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.TYPE_USE, ElementType.ANNOTATION_TYPE})
public @interface Closed {}
