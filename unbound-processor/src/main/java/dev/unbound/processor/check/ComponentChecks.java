package dev.unbound.processor.check;

import dev.unbound.processor.check.Shape.Kind;
import dev.unbound.processor.check.Use.Place;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;

/** Refuses a component that the library could not traverse, as a term or as a pattern. */
final class ComponentChecks {
  private static final String OR_OPAQUE = " If it holds no names, mark the component @Opaque.";

  private ComponentChecks() {}

  static Optional<Problem> check(Part part, Uses uses) {
    return uses.of(part).stream()
        .filter(use -> use.place() != Place.IGNORED || isWrongEvenIgnored(use, uses))
        .flatMap(use -> check(part, use).stream())
        .findFirst();
  }

  /** Warns of a binder that can never be made, since its body must not be null. */
  static Optional<Problem> checkBodies(Part part, Uses uses) {
    return uses.of(part).stream()
        .filter(use -> use.kind() == Kind.BIND || use.kind() == Kind.SET_BIND)
        .filter(use -> isVoid(use.shape().arguments().get(1)))
        .findFirst()
        .map(
            use ->
                Problem.at(
                        part,
                        Tag.VOID_BODY,
                        part.holding(use.shape())
                            + ", but Void has no value, and a body cannot be null. Use NoBody, whose"
                            + " value is NoBody.NONE.")
                    .causedBy(List.of(part.key(), Tag.VOID_BODY)));
  }

  private static boolean isVoid(Shape shape) {
    return shape.type().getKind() == TypeKind.DECLARED
        && Mirrors.name(shape.element()).equals("java.lang.Void");
  }

  /** Syntax inside {@code Ignore} is rebuilt like any other, and so is the collection around it. */
  private static boolean isWrongEvenIgnored(Use use, Uses uses) {
    return use.kind() == Kind.MUTABLE
        && uses.of(use.shape()).stream().anyMatch(u -> u.needsTraversal() && !u.isDynamic());
  }

  private static Optional<Problem> check(Part part, Use use) {
    return switch (use.kind()) {
      case OPEN, CLOSED ->
          refuse(
              part,
              use,
              Tag.HIDDEN_NAMES,
              "which could hide names from the library. Use a @Syntax type, or list an Adapter"
                  + " for it in @Syntax(adapters = ...)."
                  + OR_OPAQUE);
      case UNANNOTATED ->
          refuse(
                  part,
                  use,
                  Tag.MISSING_SYNTAX,
                  "which can hold names but is not syntax. Annotate %s with @Syntax.%s"
                      .formatted(use.shape().element().getSimpleName(), OR_OPAQUE))
              .map(problem -> problem.causedBy(use.shape().element()));
      case MUTABLE ->
          refuse(
              part,
              use,
              Tag.MUTABLE_CONTAINER,
              "a collection that the library cannot rebuild. Declare it as List, Set or Map, or"
                  + " as Guava's ImmutableList, ImmutableSet or ImmutableMap."
                  + (Known.isJdk(use.shape().element())
                      ? ""
                      : " If it is immutable, you can list an Adapter for it in @Syntax(adapters"
                          + " = ...).")
                  + OR_OPAQUE);
      case ARRAY ->
          refuse(
              part,
              use,
              Tag.ARRAY_COMPONENT,
              "an array, which is mutable and which a record compares by identity. Use a List. If"
                  + " it holds no names and identity is what you want, mark the component @Opaque.");
      // A type variable of generic syntax is decided by its value, so it may be left unknown.
      case UNKNOWN ->
          use.holder().kind() == Kind.SYNTAX
              ? Optional.empty()
              : refuse(
                  part,
                  new Use(use.holder(), use.place(), use.holder()),
                  Tag.UNKNOWN_TYPE_ARGUMENT,
                  "which does not say what it holds. Give each type argument, or an upper bound"
                      + " such as '? extends Expr'. Name<?> stands for a name of any sort.");
      case SHIFT ->
          switch (use.shape().arguments().get(0).kind()) {
            case EMBED, SHIFT, TYPE_VARIABLE, UNKNOWN -> Optional.empty();
            default ->
                refuse(
                    part,
                    use,
                    Tag.MALFORMED_SHIFT,
                    "but a Shift holds an Embed or another Shift. Write Shift<Embed<...>>.");
          };
      default -> Optional.empty();
    };
  }

  private static Optional<Problem> refuse(Part part, Use use, Tag tag, String why) {
    return Optional.of(Problem.at(part, tag, part.holding(use.shape()) + ", " + why));
  }
}
