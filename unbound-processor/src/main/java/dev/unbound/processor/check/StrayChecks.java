package dev.unbound.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Finds {@code @Variable} and {@code @Opaque} where they would do nothing. */
final class StrayChecks {
  private StrayChecks() {}

  static Optional<Problem> checkVariable(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD) {
      return Optional.of(
          Problem.at(
                  type,
                  Tag.MISPLACED_VARIABLE,
                  "@Variable goes on a record, and %s is not one. Move it to the record that holds the name."
                      .formatted(type.getSimpleName()))
              .unlessReported(List.of(type)));
    }
    List<TypeElement> lineage = new ArrayList<>(List.of(type));
    for (int i = 0; i < lineage.size(); i++) {
      TypeElement ancestor = lineage.get(i);
      // A parent that is yet to be generated may bring the annotation with it.
      if (Mirrors.has(ancestor, Known.SYNTAX)
          || ancestor.getInterfaces().stream().anyMatch(t -> t.getKind() == TypeKind.ERROR)) {
        return Optional.empty();
      }
      lineage.addAll(Mirrors.parents(ancestor));
    }
    return Optional.of(
        Problem.at(
                type,
                Tag.MISPLACED_VARIABLE,
                "%s is a @Variable, but is not syntax. Put @Syntax on its sealed interface."
                    .formatted(type.getSimpleName()))
            .unlessReported(lineage));
  }

  static Optional<Problem> checkOpaque(ExecutableElement method) {
    if (method.getParameters().isEmpty()
        && method.getEnclosingElement() instanceof TypeElement owner
        && owner.getRecordComponents().stream()
            .map(Element::getSimpleName)
            .anyMatch(name -> name.contentEquals(method.getSimpleName()))) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.at(
            method,
            Tag.MISPLACED_OPAQUE,
            "@Opaque has no effect on the method %s. Put it on a record component."
                .formatted(method.getSimpleName())));
  }
}
