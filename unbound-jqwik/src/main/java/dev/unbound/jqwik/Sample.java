package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Terms;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A generated term, which shrinks to well-scoped terms with none but the allowed free names. */
final class Sample implements Shrinkable<Object> {
  final Grammar grammar;
  final Draft draft;

  Sample(Grammar grammar, Draft draft) {
    this.grammar = grammar;
    this.draft = draft;
  }

  @Override
  public Object value() {
    return requireNonNull(draft.value);
  }

  @Override
  public Stream<Shrinkable<Object>> shrink() {
    return smaller().map(sample -> sample);
  }

  Stream<Sample> smaller() {
    ShrinkingDistance distance = distance();
    return new Edits(grammar)
        .of(draft)
        .flatMap(edited -> Repair.all(grammar, edited))
        .map(repaired -> new Sample(grammar, repaired))
        .filter(sample -> sample.distance().compareTo(distance) < 0)
        .filter(sample -> grammar.freeNames.containsAll(Terms.freeNames(sample.value())))
        // jqwik remembers verdicts by equals, so it would take an equal term to fail, untried.
        .filter(sample -> !sample.value().equals(value()));
  }

  /** Nodes first, then names and elements, and then the leaves' own distances. */
  @Override
  public ShrinkingDistance distance() {
    List<Draft> all = draft.all();
    ShrinkingDistance leaves = ShrinkingDistance.of(0);
    for (Draft part : all) {
      leaves = part.leaf == null ? leaves : leaves.plus(part.leaf.distance());
    }
    return ShrinkingDistance.of(draft.nodes, all.size()).append(leaves);
  }
}
