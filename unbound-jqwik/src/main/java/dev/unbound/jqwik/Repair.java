package dev.unbound.jqwik;

import com.google.common.collect.Lists;
import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds an edited draft. It fills the holes, and finds another name for each use that has lost its
 * binder; where there is none, or a part is refused, a small term takes the place of the node.
 */
final class Repair extends Scoping {
  private static final int MOST_ALTERNATIVES = 10;

  /** Which of the names in scope to take. One past the last means none of them. */
  private final int alternative;

  private int alternatives = 1;

  private Repair(Grammar grammar, int alternative) {
    super(grammar);
    this.alternative = alternative;
  }

  /** The well-scoped terms that an edit can lead to. */
  static Stream<Draft> all(Grammar grammar, Draft edited, Scope scope) {
    Repair first = new Repair(grammar, 0);
    Stream<Draft> result = first.run(edited, scope);
    return Stream.concat(
        result,
        IntStream.range(1, Math.min(first.alternatives, MOST_ALTERNATIVES))
            .boxed()
            .flatMap(alternative -> new Repair(grammar, alternative).run(edited, scope)));
  }

  private Stream<Draft> run(Draft edited, Scope scope) {
    return Rejection.unless(() -> term(grammar.root, edited, scope)).stream();
  }

  @Override
  Draft term(Form slot, Draft draft, Scope scope) {
    List<Name<?>> bound = scope.names();
    if (draft.isHole()) {
      Draft drawn = Drawing.repeatable(grammar).term(slot, draft, scope);
      return drawn.form.kind == Kind.NODE ? redirect(drawn, scope) : drawn;
    }
    if (draft.form.kind == Kind.LEAF) {
      return draft;
    }
    if (draft.form.kind == Kind.USE) {
      boolean inScope = bound.contains(draft.name()) || grammar.freeNames.contains(draft.name());
      return inScope ? draft : otherName(draft.form, bound);
    }
    if (draft.form.kind == Kind.BIND) {
      return binder(draft, scope);
    }
    List<Draft> parts = new ArrayList<>();
    try {
      for (int i = 0; i < draft.parts.size(); i++) {
        parts.add(term(draft.form.slot(i), draft.parts.get(i), scope));
      }
    } catch (Rejection e) {
      if (slot.kind != Kind.CHOICE) {
        throw e;
      }
      Scope nameless = new Scope(List.of(), scope.patterns());
      return Drawing.repeatable(grammar).term(slot, Draft.hole(slot, 0), nameless);
    }
    return build(draft.form, parts, scope);
  }

  /** A new variable is tried with each name in scope. */
  private Draft redirect(Draft node, Scope scope) {
    return build(
        node.form,
        node.parts.stream()
            .map(part -> part.form.kind == Kind.USE ? otherName(part.form, scope.names()) : part)
            .toList(),
        scope);
  }

  private Draft otherName(Form use, List<Name<?>> bound) {
    List<Name<?>> names =
        Stream.concat(Lists.reverse(bound).stream(), grammar.freeNames.stream())
            .filter(use::accepts)
            .toList();
    alternatives = Math.max(alternatives, names.size() + 1);
    if (alternative >= names.size()) {
      throw new Rejection("no name was in scope for a " + use.type);
    }
    return Draft.name(use, names.get(alternative));
  }
}
