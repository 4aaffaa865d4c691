package dev.unbound.processor.check;

import javax.lang.model.element.TypeElement;

/** What Lombok will do to a class. It edits the tree, and elements show that only rounds later. */
final class Lombok {
  private Lombok() {}

  static boolean makesFinal(TypeElement type) {
    return Mirrors.has(type, "lombok.Value") && !Mirrors.has(type, "lombok.experimental.NonFinal");
  }

  static boolean addsPlainConstructor(TypeElement type) {
    return Mirrors.has(type, "lombok.NoArgsConstructor");
  }
}
