package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;

/** A generated term, which shrinks to well-scoped terms with none but the allowed free names. */
final class Sample extends Candidate<Object> {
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
    return new Edits(grammar)
        .of(draft)
        .flatMap(edited -> Repair.all(grammar, edited, Scope.EMPTY))
        .map(repaired -> new Sample(grammar, repaired))
        .filter(this::shrinksTo)
        .distinct()
        .filter(sample -> grammar.freeNames.containsAll(Terms.freeNames(sample.value())));
  }

  /** Nodes first, then names and elements, and then the leaves' own distances. */
  @Override
  ShrinkingDistance measure() {
    List<Draft> all = draft.all();
    ShrinkingDistance leaves = ShrinkingDistance.of(0);
    for (Draft part : all) {
      leaves = part.leaf == null ? leaves : leaves.plus(part.leaf.distance());
    }
    return ShrinkingDistance.of(draft.nodes, all.size()).append(leaves);
  }

  /** The draft with its binders numbered. The term's own equality may be what is being tested. */
  @Override
  Object identify() {
    Map<Name<?>, Integer> numbers = new HashMap<>();
    List<@Nullable Object> tokens = new ArrayList<>(List.of(grammar.root.type));
    List<Draft> all = draft.all();
    for (Draft part : all) {
      if (part.form.kind == Kind.BINDER) {
        numbers.putIfAbsent(part.name(), numbers.size());
      }
    }
    for (Draft part : all) {
      tokens.add(part.form.id);
      tokens.add(
          switch (part.form.kind) {
            case BINDER -> List.of(numbers.get(part.name()), part.name().sort());
            case USE -> numbers.containsKey(part.name()) ? numbers.get(part.name()) : part.name();
            case LEAF -> part.value;
            default -> part.parts.size();
          });
    }
    return tokens;
  }
}
