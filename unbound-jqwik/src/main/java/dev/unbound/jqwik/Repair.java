package dev.unbound.jqwik;

import com.google.common.collect.Lists;
import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds an edited draft. It fills the holes, and finds another name for each use that has lost its
 * binder; where there is none, or a part is refused, a small term takes the place of the node.
 */
final class Repair extends Scoping {
  private static final int MOST_ALTERNATIVES = 10;

  private final Grammar grammar;

  /** Which of the names in scope to take. One past the last means none of them. */
  private final int alternative;

  private int alternatives = 1;

  private Repair(Grammar grammar, int alternative) {
    this.grammar = grammar;
    this.alternative = alternative;
  }

  /** The well-scoped terms that an edit can lead to. */
  static Stream<Draft> all(Grammar grammar, Draft edited) {
    Repair first = new Repair(grammar, 0);
    Stream<Draft> result = first.run(edited);
    return Stream.concat(
        result,
        IntStream.range(1, Math.min(first.alternatives, MOST_ALTERNATIVES))
            .boxed()
            .flatMap(alternative -> new Repair(grammar, alternative).run(edited)));
  }

  /** Shrinking gets no source of randomness, and must repeat itself. */
  static Drawing drawing(Grammar grammar) {
    return new Drawing(grammar, new Random(0), Refusals.unlimited(), 0);
  }

  private Stream<Draft> run(Draft edited) {
    try {
      return Stream.of(term(grammar.root, edited, List.of()));
    } catch (Rejection e) {
      return Stream.empty();
    }
  }

  @Override
  Draft term(Form slot, Draft draft, List<Name<?>> bound) {
    if (draft.isHole()) {
      Draft drawn = drawing(grammar).term(slot, draft, bound);
      return drawn.form.kind == Kind.NODE ? redirect(drawn, bound) : drawn;
    }
    if (draft.form.kind == Kind.LEAF) {
      return draft;
    }
    if (draft.form.kind == Kind.USE) {
      boolean inScope = bound.contains(draft.name()) || grammar.freeNames.contains(draft.name());
      return inScope ? draft : otherName(draft.form, bound);
    }
    if (draft.form.kind == Kind.BIND) {
      return binder(draft, bound);
    }
    List<Draft> parts = new ArrayList<>();
    try {
      for (int i = 0; i < draft.parts.size(); i++) {
        parts.add(term(draft.form.slot(i), draft.parts.get(i), bound));
      }
    } catch (Rejection e) {
      if (slot.kind != Kind.CHOICE) {
        throw e;
      }
      return drawing(grammar).draw(slot, 0, List.of(), grammar.available(List.of()));
    }
    return build(draft.form, parts);
  }

  /** A new variable is tried with each name in scope. */
  private Draft redirect(Draft node, List<Name<?>> bound) {
    return build(
        node.form,
        node.parts.stream()
            .map(part -> part.form.kind == Kind.USE ? otherName(part.form, bound) : part)
            .toList());
  }

  private Draft otherName(Form use, List<Name<?>> bound) {
    List<Name<?>> names =
        Stream.concat(Lists.reverse(bound).stream(), grammar.freeNames.stream())
            .filter(use::accepts)
            .toList();
    alternatives = Math.max(alternatives, names.size() + 1);
    if (alternative >= names.size()) {
      throw new Rejection("no name was in scope for a " + use.type, null);
    }
    return Draft.name(use, names.get(alternative));
  }

  @Override
  Draft build(Form form, List<Draft> parts) {
    return Draft.build(form, parts);
  }
}
