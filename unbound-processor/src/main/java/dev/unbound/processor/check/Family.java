package dev.unbound.processor.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Which types are syntax, and how they are related. Good for one round. Not public API. */
public final class Family {
  /**
   * The name in a variable case.
   *
   * @param part the component that holds it
   * @param sort its sort
   */
  public record Variable(Part part, TypeElement sort) {}

  private final Map<TypeElement, List<TypeElement>> members = new HashMap<>();
  private final Map<TypeElement, List<Part>> parts = new HashMap<>();
  private final Map<TypeElement, List<Variable>> variables = new HashMap<>();

  Family() {}

  static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  /** The types annotated {@code @Syntax} that cover this one, itself included. */
  static Set<TypeElement> roots(TypeElement type) {
    Set<TypeElement> roots = new LinkedHashSet<>();
    if (Mirrors.has(type, Known.SYNTAX)) {
      roots.add(type);
    }
    for (TypeElement parent : Mirrors.parents(type)) {
      if (isSealedInterface(parent)) {
        roots.addAll(roots(parent));
      }
    }
    return roots;
  }

  static boolean isSyntax(TypeElement type) {
    return !roots(type).isEmpty();
  }

  /** A type and all that it permits, sorted by name, since compilers list them in any order. */
  public List<TypeElement> members(TypeElement type) {
    return members.computeIfAbsent(
        type,
        top -> {
          Set<TypeElement> found = new LinkedHashSet<>();
          collect(top, found);
          return found.stream().sorted(Comparator.comparing(Mirrors::name)).toList();
        });
  }

  private static void collect(TypeElement type, Set<TypeElement> found) {
    if (found.add(type) && isSealedInterface(type)) {
      for (TypeMirror permitted : type.getPermittedSubclasses()) {
        collect(Mirrors.element(permitted), found);
      }
    }
  }

  /** The records among the {@link #members}. */
  public List<TypeElement> records(TypeElement type) {
    return members(type).stream().filter(t -> t.getKind() == ElementKind.RECORD).toList();
  }

  /** A record's components, in order. */
  public List<Part> parts(TypeElement record) {
    return parts.computeIfAbsent(record, Part::of);
  }

  /** The name of a well-formed variable case; empty for any other record. */
  public Optional<Variable> variable(TypeElement record) {
    List<Variable> found = Mirrors.has(record, Known.VARIABLE) ? candidates(record) : List.of();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** The variable cases among the {@link #members}. */
  public List<Variable> variables(TypeElement type) {
    return variables.computeIfAbsent(
        type, top -> records(top).stream().flatMap(r -> variable(r).stream()).toList());
  }

  /** A variable case that the type can hold, though it cannot hold every value of its sort. */
  Optional<Variable> unfitVariable(TypeElement type) {
    return variables(type).stream().filter(v -> !covers(type, v.sort())).findFirst();
  }

  private boolean covers(TypeElement type, TypeElement sort) {
    return Mirrors.isSubclass(sort, type)
        || members(sort).stream()
            .allMatch(t -> t.getKind().isInterface() || Mirrors.isSubclass(t, type));
  }

  /** The components of type {@code Name<S>}, for any syntax {@code S} that the record is. */
  List<Variable> candidates(TypeElement record) {
    return parts(record).stream()
        .filter(part -> !part.opaque())
        .flatMap(part -> sortOf(part.type()).map(sort -> new Variable(part, sort)).stream())
        .filter(v -> isSyntax(v.sort()) && Mirrors.isSubclass(record, v.sort()))
        .toList();
  }

  private static Optional<TypeElement> sortOf(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED
        || !Mirrors.name(Mirrors.element(type)).equals(Known.NAME)) {
      return Optional.empty();
    }
    return ((DeclaredType) type)
        .getTypeArguments().stream()
            .filter(sort -> sort.getKind() == TypeKind.DECLARED)
            .map(Mirrors::element)
            .findFirst();
  }
}
