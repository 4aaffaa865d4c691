package dev.unbound.processor.check;

import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;

/** What one round has learnt about the user's declarations. Not public API. */
public final class Declarations {
  final Family family = new Family();
  final Shapes shapes;
  final Uses uses;
  final Inference inference;

  final Sources sources;

  Declarations(Types types, Sources sources) {
    this.sources = sources;
    shapes = new Shapes(types);
    uses = new Uses(family, shapes);
    inference = new Inference(family, uses);
  }

  /** How the syntax types are related. */
  public Family family() {
    return family;
  }

  /** The shape of a component's whole type. */
  public Shape shape(Part part) {
    return shapes.of(part);
  }

  /** Whether a component may hold names. */
  public boolean isTraversed(Part part) {
    return uses.of(part).stream().anyMatch(Use::needsTraversal);
  }

  /** Whether every value of a component is a legal term. */
  public boolean isSurelyTerm(Part part) {
    return inference.isSurelyTerm(part);
  }

  /** The classes, other than the JDK's, that make up the leaves below an annotated type. */
  public List<TypeElement> leafClasses(TypeElement root) {
    return inference.partsBelow(root).stream()
        .filter(part -> !part.opaque())
        .flatMap(part -> uses.of(part).stream())
        .filter(use -> use.kind() == Shape.Kind.LEAF)
        .flatMap(use -> Reach.classesIn(use.shape().type()).stream())
        .distinct()
        .sorted(Comparator.comparing(Mirrors::name))
        .toList();
  }

  /** The adapters that an annotated type lists. */
  public List<Adaptation> adaptations(TypeElement root) {
    return shapes.adaptations(root);
  }

  /** Whether a record has a {@code toString} of its own. */
  public boolean declaresToString(TypeElement record) {
    return sources.override(record, "toString").isPresent();
  }

  /** Whether javac may warn of a signature that names the type in another file. */
  public boolean mayBeAuxiliary(TypeElement type) {
    return sources.mayBeAuxiliary(type);
  }
}
