package dev.unbound.processor.check;

import dev.unbound.processor.check.Family.Variable;
import dev.unbound.processor.check.Inference.Obstacle;
import dev.unbound.processor.check.Shape.Kind;
import dev.unbound.processor.check.Use.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;

/**
 * Follows each use of a type as a term or as a pattern, to whatever cannot stand there.
 *
 * <p>A wrong use is a path of components, and any of them could take the blame. It goes to the
 * first whose type is plainly meant for the other place, and failing that to the last.
 */
final class PlaceChecks {
  /** A syntax type in a place. {@code reason} says why it is there, for the message. */
  private record Visit(TypeElement type, Place place, Part site, String reason) {}

  private final Family family;
  private final Uses uses;
  private final Inference inference;
  private final Sources sources;
  private final Consumer<Problem> problems;
  private final Set<List<Object>> seen = new HashSet<>();
  private final Deque<Visit> queue = new ArrayDeque<>();

  /** A record that some use has been checked through needs no guess at what it is for. */
  private final Set<TypeElement> placed = new HashSet<>();

  PlaceChecks(Declarations declarations, Consumer<Problem> problems) {
    this.family = declarations.family;
    this.uses = declarations.uses;
    this.inference = declarations.inference;
    this.sources = declarations.sources;
    this.problems = problems;
  }

  void check(TypeElement root) {
    for (Variable variable : family.variables(root)) {
      String reason = variable.sort().getSimpleName() + " has a variable case";
      visit(new Visit(variable.sort(), Place.TERM, variable.part(), reason));
    }
    drain();
    for (Part part : inference.partsBelow(root)) {
      for (Use use : uses.of(part)) {
        if (use.place() != Place.INHERITED) {
          Place place = use.place() == Place.PATTERN ? Place.PATTERN : Place.TERM;
          check(part, use, new Visit(part.owner(), place, part, ""));
        }
      }
    }
    drain();
    family.records(root).stream().filter(r -> !placed.contains(r)).forEach(this::checkUnused);
  }

  /** A record that holds both a binder and a pattern combinator is wrong wherever it goes. */
  private void checkUnused(TypeElement record) {
    Optional<Part> binder = firstOwn(record, true);
    if (binder.isPresent() && firstOwn(record, false).isPresent()) {
      String reason = binder.get().label() + " is a binder";
      List<String> others = family.parts(record).stream().map(Part::key).toList();
      for (Part part : family.parts(record)) {
        inference.inherited(part).stream()
            .filter(use -> use.kind().isPatternCombinator())
            .map(use -> misplaced(part, use, new Visit(record, Place.TERM, part, reason)))
            .forEach(problem -> problems.accept(problem.unlessReported(others)));
      }
    }
  }

  private Optional<Part> firstOwn(TypeElement type, boolean binder) {
    return inference.partsBelow(type).stream()
        .filter(
            part ->
                inference.inherited(part).stream()
                    .map(Use::kind)
                    .anyMatch(binder ? Kind::isBinder : Kind::isPatternCombinator))
        .findFirst();
  }

  private void visit(Visit visit) {
    if (seen.add(List.of(visit.type(), visit.place()))) {
      queue.add(visit);
    }
  }

  private void drain() {
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      placed.addAll(family.records(visit.type()));
      for (Part part : inference.partsBelow(visit.type())) {
        // An error inside a compiled class would have no place, so the way in takes it.
        Part site = sources.contains(part.owner()) ? part : visit.site();
        for (Use use : inference.inherited(part)) {
          check(part, use, new Visit(visit.type(), visit.place(), site, visit.reason()));
        }
      }
    }
  }

  private void check(Part part, Use use, Visit within) {
    Place place = within.place();
    if (inference.forbids(use.shape(), place)) {
      problems.accept(misplaced(part, use, within));
    } else if (use.kind() == Kind.SYNTAX) {
      TypeElement type = use.shape().element();
      Optional<Variable> unfit =
          place == Place.TERM ? family.unfitVariable(type) : Optional.empty();
      Optional<Obstacle> obstacle = inference.obstacle(type, place);
      if (unfit.isPresent()) {
        problems.accept(narrow(part, use, unfit.get(), within));
      } else if (obstacle.isPresent() && belongsElsewhere(type, place, part)) {
        problems.accept(misused(part, use, obstacle.get(), within));
      } else {
        String reason =
            within.reason().isEmpty()
                ? "%s uses %s as one".formatted(part.label(), type.getSimpleName())
                : within.reason();
        visit(new Visit(type, place, within.site(), reason));
      }
    }
  }

  private boolean belongsElsewhere(TypeElement type, Place place, Part user) {
    boolean hasVariable = !family.variables(type).isEmpty();
    if (place == Place.TERM) {
      return family.variables(type).stream().noneMatch(variable -> variable.sort().equals(type))
          && !family.records(type).contains(user.owner())
          && inference.obstacle(type, Place.PATTERN).isEmpty();
    }
    // A type with no name of its own to bind is hardly meant for a pattern.
    boolean bindsNothing =
        !family.records(type).contains(user.owner())
            && inference.partsBelow(type).stream()
                .flatMap(part -> inference.inherited(part).stream())
                .noneMatch(use -> use.kind() == Kind.NAME);
    return hasVariable
        || ((firstOwn(type, true).isPresent() || bindsNothing)
            && inference.obstacle(type, Place.TERM).isEmpty());
  }

  private static Problem misplaced(Part part, Use use, Visit within) {
    return refusal(use, use, within, part.holding(use.shape()) + where(within) + ".");
  }

  private static Problem misused(Part part, Use use, Obstacle obstacle, Visit within) {
    String found =
        "%s%s, and %s."
            .formatted(
                part.holding(use.shape()),
                where(within),
                obstacle.part().holding(obstacle.use().shape()));
    return refusal(use, obstacle.use(), within, found)
        .unlessReported(List.of(obstacle.part().key()));
  }

  private static String where(Visit within) {
    return (within.place() == Place.TERM ? " in a term" : " in a pattern")
        + (within.reason().isEmpty() ? "" : " (" + within.reason() + ")");
  }

  /** The culprit is the use itself, or something in the syntax that it names. */
  private static Problem refusal(Use use, Use culprit, Visit within, String found) {
    if (within.place() == Place.TERM) {
      return Problem.at(
          within.site(), Tag.PATTERN_IN_TERM, found + " That can only be a pattern. " + home(use));
    }
    if (culprit.kind().isBinder()) {
      return Problem.at(
          within.site(),
          Tag.BIND_IN_PATTERN,
          found + " A binder can only be a term. Wrap the term in Embed.");
    }
    return Problem.at(
        within.site(),
        Tag.UNORDERED_PATTERN,
        found
            + (use.equals(culprit)
                ? " Binders are numbered from left to right, and a set or map has no order. Use a"
                    + " List, or SetBind, or wrap it in Embed if it binds nothing."
                : " That can only be a term. Wrap the term in Embed: Embed<%s>."
                    .formatted(Mirrors.show(use.shape().type()))));
  }

  /** A TRec is recursive, so a later entry of a telescope in one would capture an earlier use. */
  private static String home(Use use) {
    String type = Mirrors.show(use.shape().type());
    if (use.kind() == Kind.EMBED || use.kind() == Kind.SHIFT) {
      return "Put it in the pattern of a Bind, or use the plain term.";
    }
    return "Put it in the pattern of a Bind. If it scopes over nothing more, write Bind<%s, NoBody>."
        .formatted(type);
  }

  private static Problem narrow(Part part, Use use, Variable variable, Visit within) {
    return Problem.at(
        within.site(),
        Tag.NARROW_COMPONENT,
        ("%1$s%2$s. That can be the variable %3$s but not every %4$s, so substitution could not"
                + " fill it. Use %4$s, or Name<%4$s> for a name that is never substituted.")
            .formatted(
                part.holding(use.shape()),
                where(within),
                variable.part().owner().getSimpleName(),
                variable.sort().getSimpleName()));
  }
}
