package dev.unbound.processor.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Questions about elements and types, asked in ways that javac and ecj answer alike. */
final class Mirrors {
  private Mirrors() {}

  static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  static boolean isJavac(Element element) {
    return element.getClass().getName().startsWith("com.sun.tools.javac.");
  }

  /** The class of a declared type. */
  static TypeElement element(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      throw new Unresolved(
          type instanceof DeclaredType declared
                  && declared.asElement() instanceof TypeElement missing
              ? name(missing)
              : "a type");
    }
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  static Optional<AnnotationMirror> annotation(Element element, String qualifiedName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && name(type).equals(qualifiedName)) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  static boolean has(Element element, String annotation) {
    return annotation(element, annotation).isPresent();
  }

  /** The direct supertypes that exist so far. One that is missing cannot be a sealed parent. */
  static List<TypeElement> parents(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(Mirrors::element)
        .toList();
  }

  /** Whether the qualified name of the type, or of any supertype, passes the test. */
  static boolean inherits(TypeElement type, Predicate<String> test) {
    return test.test(name(type)) || parents(type).stream().anyMatch(p -> inherits(p, test));
  }

  static boolean isSubclass(TypeElement type, TypeElement parent) {
    return inherits(type, name(parent)::equals);
  }

  /** Every class that is named in writing the type. */
  static Stream<TypeElement> mentioned(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR ->
          Stream.concat(
              Stream.of(element(type)),
              ((DeclaredType) type).getTypeArguments().stream().flatMap(Mirrors::mentioned));
      case ARRAY -> mentioned(((ArrayType) type).getComponentType());
      case WILDCARD ->
          Stream.concat(
                  Stream.ofNullable(((WildcardType) type).getExtendsBound()),
                  Stream.ofNullable(((WildcardType) type).getSuperBound()))
              .flatMap(Mirrors::mentioned);
      default -> Stream.empty();
    };
  }

  /** Throws {@link Unresolved} unless every class that the type names exists. */
  static void requireResolved(TypeMirror type) {
    mentioned(type).forEach(found -> {});
  }

  /** A type with simple names, for a message. {@code toString} would add its annotations. */
  static String show(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> {
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        String shown = arguments.stream().map(Mirrors::show).collect(joining(", ", "<", ">"));
        yield element(type).getSimpleName() + (arguments.isEmpty() ? "" : shown);
      }
      case ARRAY -> show(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        yield upper != null
            ? "? extends " + show(upper)
            : lower != null ? "? super " + show(lower) : "?";
      }
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }
}
