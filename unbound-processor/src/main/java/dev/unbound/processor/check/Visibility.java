package dev.unbound.processor.check;

import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** What the class generated for one annotated type can name. */
final class Visibility {
  private final TypeElement root;
  private final Sources sources;

  Visibility(TypeElement root, Sources sources) {
    this.root = root;
    this.sources = sources;
  }

  /** Whether the element's own modifiers let the generated class in. */
  boolean allows(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || (!element.getModifiers().contains(Modifier.PRIVATE)
            && packageOf(element).equals(packageOf(root)));
  }

  /** An error on the declaration to change, or on {@code use} if that is already compiled. */
  Optional<Problem> check(TypeElement type, Element use) {
    if (allows(type)) {
      return type.getEnclosingElement() instanceof TypeElement outer
          ? check(outer, use)
          : Optional.empty();
    }
    String message =
        packageOf(type).equals(packageOf(root))
            ? "%s is private, but the code generated for %s has to name it. Remove 'private'."
                .formatted(type.getSimpleName(), root.getSimpleName())
            : ("%s is not public, but the code generated for %s has to name it from another"
                    + " package. Make it public.")
                .formatted(type.getSimpleName(), root.getSimpleName());
    return Optional.of(Problem.at(sources.contains(type) ? type : use, Tag.PRIVATE_TYPE, message));
  }

  private static String packageOf(Element element) {
    Element outer = element.getEnclosingElement();
    return outer instanceof PackageElement found
        ? found.getQualifiedName().toString()
        : outer == null ? "" : packageOf(outer);
  }
}
