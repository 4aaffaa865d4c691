package dev.unbound.processor.model;

import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Everything that one generated class covers. Not public API.
 *
 * @param root the annotated type
 * @param generated the class to generate
 * @param nodes its records, in the order of their tags
 * @param choices the sealed interfaces that need methods: the root, and components' types
 * @param adapters the adapters that the annotation lists
 * @param reflected the classes that the core may read by reflection
 */
public record Hierarchy(
    Target root,
    GeneratedName generated,
    List<Node> nodes,
    List<Choice> choices,
    List<Adapter> adapters,
    List<Reflected> reflected) {

  /**
   * A sealed interface.
   *
   * @param target its methods
   * @param nodes the records below it
   */
  public record Choice(Target target, List<Node> nodes) {}

  /**
   * An adapter.
   *
   * @param type its class
   * @param adapted the class that it adapts
   * @param adaptedBinaryName the name that the core looks it up by
   */
  public record Adapter(TypeElement type, TypeElement adapted, String adaptedBinaryName) {}

  /**
   * A type of the hierarchy, or a class in one of its leaves.
   *
   * @param binaryName its name
   * @param kind what it is declared as
   */
  public record Reflected(String binaryName, ElementKind kind) {}
}
