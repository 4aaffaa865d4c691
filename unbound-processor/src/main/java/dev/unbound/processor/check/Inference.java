package dev.unbound.processor.check;

import dev.unbound.processor.check.Shape.Kind;
import dev.unbound.processor.check.Use.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Infers whether a syntax type can be a term, and whether it can be a pattern. */
final class Inference {
  /** A use that cannot stand in some place, and the component that has it. */
  record Obstacle(Part part, Use use) {}

  private record Question(TypeElement type, Place place) {}

  private final Family family;
  private final Uses uses;
  private final Map<Question, Optional<Obstacle>> answers = new HashMap<>();

  Inference(Family family, Uses uses) {
    this.family = family;
    this.uses = uses;
  }

  /** Whether the type itself, whatever it holds, cannot be a {@code TERM} or a {@code PATTERN}. */
  boolean forbids(Shape shape, Place place) {
    if (place == Place.TERM) {
      return shape.kind().isPatternCombinator();
    }
    return switch (shape.kind()) {
      case UNORDERED -> uses.of(shape).stream().anyMatch(Use::needsTraversal);
      case ADAPTED -> Known.isUnordered(shape.element());
      default -> shape.kind().isBinder();
    };
  }

  /** The nearest reason why a syntax type cannot be a {@code TERM} or a {@code PATTERN}. */
  Optional<Obstacle> obstacle(TypeElement type, Place place) {
    return answers.computeIfAbsent(new Question(type, place), this::search);
  }

  private Optional<Obstacle> search(Question question) {
    Set<TypeElement> seen = new HashSet<>(Set.of(question.type()));
    Deque<TypeElement> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      for (Part part : partsBelow(queue.remove())) {
        for (Use use : inherited(part)) {
          if (forbids(use.shape(), question.place())) {
            return Optional.of(new Obstacle(part, use));
          }
          if (use.kind() == Kind.SYNTAX && seen.add(use.shape().element())) {
            queue.add(use.shape().element());
          }
        }
      }
    }
    return Optional.empty();
  }

  List<Part> partsBelow(TypeElement type) {
    return family.records(type).stream().flatMap(r -> family.parts(r).stream()).toList();
  }

  List<Use> inherited(Part part) {
    return uses.of(part).stream().filter(use -> use.place() == Place.INHERITED).toList();
  }

  /** Whether every value of the component is a term. Each binder has checked its own inside. */
  boolean isSurelyTerm(Part part) {
    for (Use use : uses.of(part)) {
      boolean outside = use.place() == Place.INHERITED || use.place() == Place.IGNORED;
      if (outside && (use.isDynamic() || forbids(use.shape(), Place.TERM))) {
        return false;
      }
      if (outside
          && use.kind() == Kind.SYNTAX
          && obstacle(use.shape().element(), Place.TERM).isPresent()) {
        return false;
      }
    }
    return true;
  }
}
