package dev.unbound.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A type with no variable in it. {@link Grounds} makes one object for each. Jackson's own types
 * will not do: they forget wildcards, and so take {@code Name<? extends Expr>} for {@code
 * Name<Expr>}.
 */
final class Ground {
  private static final int LARGEST_LEAF = 1000;

  final Class<?> raw;

  /** One for each type parameter. */
  final List<Ground> arguments;

  /** Whether it stands for some unknown subtype, as a wildcard does. */
  final boolean isBound;

  /** As a tree, but no more than just past the largest. Nested generic syntax may double it. */
  private final int size;

  Ground(Class<?> raw, List<Ground> arguments, boolean isBound) {
    this.raw = raw;
    this.arguments = arguments;
    this.isBound = isBound;
    this.size = Math.min(LARGEST_LEAF + 1, 1 + arguments.stream().mapToInt(a -> a.size).sum());
  }

  static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    }
    if (type instanceof WildcardType wildcard) {
      return erasure(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    if (type instanceof GenericArrayType array) {
      return erasure(array.getGenericComponentType()).arrayType();
    }
    return (Class<?>) type;
  }

  JavaType toJackson(TypeFactory factory) {
    if (size > LARGEST_LEAF) {
      throw new Refusal("The type of this leaf has over " + LARGEST_LEAF + " parts.");
    }
    return arguments.isEmpty()
        ? factory.constructType(raw)
        : factory.constructParametricType(
            raw, arguments.stream().map(a -> a.toJackson(factory)).toArray(JavaType[]::new));
  }

  @Override
  public String toString() {
    if (isBound && raw == Object.class) {
      return "?";
    }
    return (isBound ? "? extends " : "")
        + raw.getSimpleName()
        + (arguments.isEmpty() || size > 20
            ? ""
            : arguments.stream().map(Ground::toString).collect(Collectors.joining(", ", "<", ">")));
  }
}
