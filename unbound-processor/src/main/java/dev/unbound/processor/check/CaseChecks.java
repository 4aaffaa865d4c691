package dev.unbound.processor.check;

import dev.unbound.processor.check.Family.Variable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Checks each type of a hierarchy, short of what its components hold. */
final class CaseChecks {
  private final Family family;
  private final Sources sources;
  private final Visibility visibility;
  private final Consumer<Problem> problems;

  CaseChecks(Declarations declarations, Visibility visibility, Consumer<Problem> problems) {
    this.family = declarations.family;
    this.sources = declarations.sources;
    this.visibility = visibility;
    this.problems = problems;
  }

  static Optional<Problem> checkRoot(TypeElement root) {
    if (root.getKind() == ElementKind.RECORD || Family.isSealedInterface(root)) {
      return Optional.empty();
    }
    String fix =
        switch (root.getKind()) {
          case INTERFACE -> "an interface that is not sealed. Declare it 'sealed'.";
          case ENUM -> "an enum, which holds no names. Remove the annotation.";
          default ->
              "neither. Make it one of these, or remove the annotation and write an Adapter for it.";
        };
    String message =
        "@Syntax goes on a record or a sealed interface, and "
            + root.getSimpleName()
            + " is "
            + fix;
    return Optional.of(Problem.at(root, Tag.MISPLACED_SYNTAX, message).causedBy(root));
  }

  void check(TypeElement member) {
    visibility.check(member, member).ifPresent(problems);
    if (member.getKind() == ElementKind.RECORD) {
      checkEquality(member);
      if (Mirrors.has(member, Known.VARIABLE)) {
        checkVariable(member);
      }
    } else if (member.getKind() == ElementKind.CLASS) {
      refuseCase(
          member,
          "is a class, but a case of a @Syntax type must be a record, an enum or a sealed"
              + " interface. Make it a record.");
    } else if (member.getKind() == ElementKind.INTERFACE && !Family.isSealedInterface(member)) {
      refuseCase(member, "is non-sealed, so its cases cannot be known. Declare it 'sealed'.");
    }
  }

  private void refuseCase(TypeElement member, String why) {
    boolean open = member.getModifiers().stream().anyMatch(m -> m.toString().equals("non-sealed"));
    Tag tag = open || member.getKind().isInterface() ? Tag.NON_SEALED_CASE : Tag.CLASS_CASE;
    problems.accept(Problem.at(member, tag, member.getSimpleName() + " " + why).causedBy(member));
  }

  private void checkEquality(TypeElement record) {
    Stream.of("equals", "hashCode")
        .flatMap(name -> sources.override(record, name).stream())
        .findFirst()
        .map(
            method ->
                Problem.at(
                    method,
                    Tag.CUSTOM_EQUALITY,
                    ("%s declares %s, which could disagree with alpha-equivalence. Remove its"
                            + " equals and hashCode. To leave a component out of equality, wrap it"
                            + " in Ignore.")
                        .formatted(record.getSimpleName(), method.getSimpleName())))
        .ifPresent(problems);
  }

  private void checkVariable(TypeElement record) {
    List<Variable> names = family.candidates(record);
    if (names.isEmpty()) {
      problems.accept(
          Problem.at(
              record,
              Tag.MALFORMED_VARIABLE,
              ("%1$s is a @Variable with no name of its own sort. It needs a component of type"
                      + " Name<S>, not @Opaque, where S is syntax and is %1$s or a sealed interface"
                      + " above it.")
                  .formatted(record.getSimpleName())));
    } else if (names.size() > 1) {
      problems.accept(
          Problem.at(
              names.get(1).part(),
              Tag.MALFORMED_VARIABLE,
              ("%s and %s could each be the name that substitution looks for. Keep one, or move"
                      + " the other into a @Syntax record of its own.")
                  .formatted(names.get(0).part().label(), names.get(1).part().label())));
    } else {
      visibility.check(names.get(0).sort(), record).ifPresent(problems);
      checkOnlyVariable(record, names.get(0).sort());
    }
  }

  private void checkOnlyVariable(TypeElement record, TypeElement sort) {
    TypeElement first =
        family.variables(sort).stream()
            .filter(variable -> variable.sort().equals(sort))
            .map(variable -> variable.part().owner())
            .min(Comparator.comparingInt(CaseChecks::position))
            .orElse(record);
    if (!first.equals(record)) {
      problems.accept(
          Problem.at(
              record,
              Tag.DUPLICATE_VARIABLE,
              ("%s is a second variable case of the sort %s, which has %s already. Remove"
                      + " @Variable from one of them, or give one a sort of its own.")
                  .formatted(record.getSimpleName(), sort.getSimpleName(), first.getSimpleName())));
    }
  }

  /** Nested cases count in the order of the source; top-level ones tie, and so go by name. */
  private static int position(Element type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? outer.getEnclosedElements().indexOf(type)
        : 0;
  }
}
