package dev.unbound.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * An entry of {@code @Syntax(adapters = ...)}. Not public API.
 *
 * @param adapter the class that is listed
 * @param adapted the class that it adapts; empty if its type argument is not a class
 * @param value the entry in the annotation
 */
public record Adaptation(
    TypeElement adapter, Optional<TypeElement> adapted, AnnotationValue value) {

  static List<Adaptation> listedOn(TypeElement root, Types types) {
    List<Adaptation> listed = new ArrayList<>();
    AnnotationMirror syntax = Mirrors.annotation(root, Known.SYNTAX).orElseThrow();
    for (AnnotationValue array : syntax.getElementValues().values()) {
      for (Object entry : array.getValue() instanceof List<?> list ? list : List.of(array)) {
        // A class literal that does not resolve has a string for its value.
        if (!(entry instanceof AnnotationValue value && value.getValue() instanceof TypeMirror t)) {
          throw new Unresolved("an adapter of " + root.getSimpleName());
        }
        TypeElement adapter = Mirrors.element(t);
        listed.add(new Adaptation(adapter, adaptedBy(adapter.asType(), types), value));
      }
    }
    return List.copyOf(listed);
  }

  private static Optional<TypeElement> adaptedBy(TypeMirror type, Types types) {
    if (Mirrors.name(Mirrors.element(type)).equals(Known.ADAPTER)) {
      return ((DeclaredType) type)
          .getTypeArguments().stream()
              .filter(t -> t.getKind() == TypeKind.DECLARED || t.getKind() == TypeKind.ERROR)
              .map(Mirrors::element)
              .findFirst();
    }
    return types.directSupertypes(type).stream()
        .flatMap(parent -> adaptedBy(parent, types).stream())
        .findFirst();
  }
}
