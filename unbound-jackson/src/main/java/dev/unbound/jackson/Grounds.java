package dev.unbound.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.ResolvedRecursiveType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes {@link Ground} types, each once, and works out those of cases and components. */
final class Grounds {
  private record Key(Class<?> raw, List<Ground> arguments, boolean isBound) {}

  private final Map<Key, Ground> made = new ConcurrentHashMap<>();

  int size() {
    return made.size();
  }

  Ground of(Class<?> raw, List<Ground> arguments) {
    return of(raw, arguments, false);
  }

  /** A raw type gets the bounds of its parameters for arguments. */
  private Ground of(Class<?> raw, List<Ground> arguments, boolean isBound) {
    List<Ground> all =
        arguments.size() == raw.getTypeParameters().length
            ? arguments
            : Stream.of(raw.getTypeParameters()).map(this::unknown).toList();
    return made.computeIfAbsent(new Key(raw, all, isBound), key -> new Ground(raw, all, isBound));
  }

  /** A bound may lead back to its own class, so its arguments are not followed. */
  private Ground unknown(TypeVariable<?> variable) {
    Class<?> bound = Ground.erasure(variable);
    Ground any = of(Object.class, List.of(), true);
    return of(bound, Stream.of(bound.getTypeParameters()).map(p -> any).toList(), true);
  }

  Ground of(JavaType type) {
    // Jackson ties a knot for a wildcard whose bound mentions its own class.
    return type instanceof ResolvedRecursiveType
        ? of(type.getRawClass(), List.of(), true)
        : of(
            type.getRawClass(),
            type.getBindings().getTypeParameters().stream().map(this::of).toList());
  }

  /** A type that is written inside the declaration of {@code owner}. */
  Ground in(Ground owner, Type type) {
    Map<Type, Ground> bindings = new HashMap<>();
    TypeVariable<?>[] parameters = owner.raw.getTypeParameters();
    for (int i = 0; i < parameters.length; i++) {
      bindings.put(parameters[i], owner.arguments.get(i));
    }
    return resolve(type, bindings);
  }

  private Ground resolve(Type type, Map<Type, Ground> bindings) {
    if (type instanceof ParameterizedType generic) {
      return of(
          Ground.erasure(generic),
          Stream.of(generic.getActualTypeArguments()).map(t -> resolve(t, bindings)).toList());
    }
    if (type instanceof WildcardType wildcard) {
      Ground bound = resolve(wildcard.getUpperBounds()[0], bindings);
      return of(bound.raw, bound.arguments, true);
    }
    if (type instanceof TypeVariable<?> variable) {
      Ground known = bindings.get(variable);
      return known != null ? known : unknown(variable);
    }
    return of(Ground.erasure(type), List.of());
  }

  /** The type as one of its supertypes. */
  Ground as(Ground type, Class<?> supertype) {
    return type.raw == supertype ? type : as(in(type, towards(type.raw, supertype)), supertype);
  }

  /** The direct supertype through which a class reaches another. */
  private static Type towards(Class<?> type, Class<?> supertype) {
    return Stream.concat(
            Stream.of(type.getGenericInterfaces()), Stream.ofNullable(type.getGenericSuperclass()))
        .filter(parent -> supertype.isAssignableFrom(Ground.erasure(parent)))
        .findFirst()
        .orElse(Object.class);
  }

  /** The type that a subclass has as a value of a declared type, or null if it cannot be one. */
  @Nullable Ground below(Ground declared, Class<?> subclass) {
    if (declared.raw == subclass) {
      return of(subclass, declared.arguments);
    }
    Type written = towards(subclass, declared.raw);
    Ground parent = below(declared, Ground.erasure(written));
    Map<Type, Ground> bindings = new HashMap<>();
    if (parent == null || !matches(written, parent, bindings)) {
      return null;
    }
    return of(
        subclass, Stream.of(subclass.getTypeParameters()).map(p -> resolve(p, bindings)).toList());
  }

  private boolean matches(Type written, Ground type, Map<Type, Ground> bindings) {
    if (written instanceof TypeVariable<?> variable) {
      Ground earlier = bindings.get(variable);
      if (type.raw != Object.class && (earlier == null || earlier.isBound)) {
        bindings.put(variable, type);
        return true;
      }
      return earlier == null || type.isBound || type.raw == Object.class || earlier.equals(type);
    }
    Class<?> raw = Ground.erasure(written);
    // Jackson gives Object for a wildcard at the root.
    if (raw != type.raw) {
      return (type.isBound || type.raw == Object.class) && type.raw.isAssignableFrom(raw);
    }
    Type[] arguments =
        written instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()
            : new Type[0];
    for (int i = 0; i < arguments.length; i++) {
      if (!matches(arguments[i], type.arguments.get(i), bindings)) {
        return false;
      }
    }
    return true;
  }
}
