package dev.unbound.jqwik;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.providers.TypeUsage;

/**
 * A type with no variables left in it. A wildcard stands for its bound, or else is {@link #ANY}.
 */
record Ground(Class<?> raw, List<Ground> arguments) {
  /** Marks a type that nothing constrains, which {@code Object} would not tell from itself. */
  private interface Any {}

  static final Ground ANY = new Ground(Any.class, List.of());

  static Ground of(Class<?> raw, Ground... arguments) {
    return new Ground(raw, List.of(arguments));
  }

  static Ground of(TypeUsage usage) {
    if (usage.isTypeVariableOrWildcard()) {
      List<TypeUsage> bounds = usage.getUpperBounds();
      return bounds.isEmpty() || bounds.get(0).isOfType(Object.class) ? ANY : of(bounds.get(0));
    }
    return new Ground(
        usage.getRawType(), usage.getTypeArguments().stream().map(Ground::of).toList());
  }

  static Ground of(Type type, Map<Type, Ground> variables) {
    if (type instanceof ParameterizedType generic) {
      return new Ground(
          (Class<?>) generic.getRawType(),
          Stream.of(generic.getActualTypeArguments()).map(t -> of(t, variables)).toList());
    }
    if (type instanceof GenericArrayType array) {
      return of(of(array.getGenericComponentType(), variables).erased().arrayType());
    }
    if (type instanceof WildcardType wildcard) {
      return bound(wildcard.getUpperBounds()[0], variables);
    }
    if (type instanceof TypeVariable<?> variable) {
      Ground known = variables.getOrDefault(variable, ANY);
      if (!known.equals(ANY)) {
        return known;
      }
      // A bound may mention its own variable, so only its class is taken.
      Type bound = variable.getBounds()[0];
      return bound(bound instanceof ParameterizedType p ? p.getRawType() : bound, variables);
    }
    return of((Class<?>) type);
  }

  private static Ground bound(Type bound, Map<Type, Ground> variables) {
    return bound == Object.class ? ANY : of(bound, variables);
  }

  Class<?> erased() {
    return equals(ANY) ? Object.class : raw;
  }

  Ground argument(int index) {
    return index < arguments.size() ? arguments.get(index) : ANY;
  }

  int depth() {
    return 1 + arguments.stream().mapToInt(Ground::depth).max().orElse(0);
  }

  /** A type that is written inside this one's declaration. */
  Ground resolve(Type member) {
    Map<Type, Ground> variables = new HashMap<>();
    for (Type parameter : raw.getTypeParameters()) {
      variables.put(parameter, argument(variables.size()));
    }
    return of(member, variables);
  }

  /** A permitted subtype with its arguments, or empty if it fixes them to be other than ours. */
  Optional<Ground> narrow(Class<?> subtype) {
    Map<Type, Ground> variables = new HashMap<>();
    for (Type parent : subtype.getGenericInterfaces()) {
      if (parent instanceof ParameterizedType generic
          && generic.getRawType() == raw
          && !matches(generic, variables)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Ground(
            subtype, Stream.of(subtype.getTypeParameters()).map(t -> of(t, variables)).toList()));
  }

  private boolean matches(Type declared, Map<Type, Ground> variables) {
    if (equals(ANY) || declared instanceof WildcardType) {
      return true;
    }
    if (declared instanceof TypeVariable<?>) {
      return equals(variables.computeIfAbsent(declared, unused -> this));
    }
    if (declared instanceof ParameterizedType generic) {
      Type[] theirs = generic.getActualTypeArguments();
      return generic.getRawType() == raw
          && IntStream.range(0, theirs.length)
              .allMatch(i -> argument(i).matches(theirs[i], variables));
    }
    return of(declared, variables).raw == raw;
  }

  TypeUsage usage() {
    return TypeUsage.of(erased(), arguments.stream().map(Ground::usage).toArray(TypeUsage[]::new));
  }

  /** Whether this type or one of its arguments is unconstrained, or is {@code Object}. */
  boolean isVague() {
    return erased() == Object.class || arguments.stream().anyMatch(Ground::isVague);
  }

  @Override
  public String toString() {
    String name = equals(ANY) ? "?" : raw.getSimpleName();
    return arguments.isEmpty()
        ? name
        : arguments.stream()
            .map(Ground::toString)
            .collect(Collectors.joining(", ", name + "<", ">"));
  }
}
