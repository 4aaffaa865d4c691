package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.jqwik.Form.Kind;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The goals that the kit may choose: those that the user's arbitrary allows, in a scope. */
final class Goals<G> {
  private static final int PART_TRIES = 3;

  final Class<G> type;
  final Grammar grammar;

  private final Sampler sampler;
  private final boolean isSyntax;
  private final ListMultimap<Class<?>, Form> cases;

  Goals(Class<G> type, Grammar grammar) {
    this.type = type;
    this.grammar = grammar;
    sampler = new Sampler(grammar);
    isSyntax = Reflection.isSyntax(type);
    cases =
        grammar.forms.stream()
            .filter(form -> form.kind == Kind.NODE)
            .collect(ImmutableListMultimap.toImmutableListMultimap(f -> f.type.raw(), f -> f));
  }

  /** Whether one goal can be inside another. */
  boolean nest() {
    return isSyntax;
  }

  G closed(Random random) {
    return type.cast(sampler.next(random).value());
  }

  /** A goal of at most about this many nodes. */
  G drawn(Random random, int aim, Context<G> context) {
    return type.cast(requireNonNull(sampler.draw(random, aim, context.names()).value));
  }

  /**
   * Half the time, a part of the goal or of an assumption. Otherwise, more often small than not.
   */
  G any(Random random, G goal, Context<G> context) {
    List<Pair<Name<?>, G>> entries = context.entries();
    for (int tries = random.nextBoolean() ? PART_TRIES : 0; tries > 0; tries--) {
      G whole =
          entries.isEmpty() || random.nextInt(3) == 0
              ? goal
              : Chance.oneOf(entries, random).second();
      List<G> parts = random.nextInt(3) == 0 ? List.of(whole) : parts(whole);
      // A part that mentions a variable is the rarer kind, and the one that tests substitution.
      List<G> open =
          parts.stream().filter(p -> !Terms.freeNames(p).isEmpty() && context.covers(p)).toList();
      G part = Chance.oneOf(open.isEmpty() || random.nextInt(3) == 0 ? parts : open, random);
      if (allows(part, context)) {
        return part;
      }
    }
    return drawn(random, 1 + random.nextInt(grammar.maxSize), context);
  }

  /** The smallest goal of each case, with each name in scope. */
  List<G> smallest(List<Name<?>> names) {
    Scope scope = Scope.of(names);
    List<Form> forms =
        grammar.root.kind == Kind.CHOICE ? grammar.root.parts : List.of(grammar.root);
    return forms.stream()
        .flatMap(form -> Repair.all(grammar, Draft.hole(form, 0), scope))
        .filter(draft -> draft.nodes <= grammar.maxSize)
        .map(draft -> type.cast(requireNonNull(draft.value)))
        .distinct()
        .toList();
  }

  /** The goal and those inside it, in pre-order. One from under a binder may be out of scope. */
  List<G> parts(G goal) {
    return isSyntax ? Terms.subterms(type, goal).toList() : List.of(goal);
  }

  /** The goal with another for each nearest part around a use of the name. */
  G replacingUses(Name<?> name, G other, G goal) {
    return isSyntax ? Terms.rewriteUses(type, name, use -> other, goal) : goal;
  }

  int size(G goal) {
    return parts(goal).size();
  }

  boolean allows(G goal, Context<G> context) {
    return context.covers(goal) && allows(goal, grammar.maxSize);
  }

  /**
   * Whether a goal that was not drawn is like those that are. Rules may have goals of their own,
   * whose cases have weight 0, and may make goals larger than any that is drawn.
   */
  boolean allows(G goal, int maxSize) {
    if (grammar.root.kind != Kind.CHOICE) {
      return false;
    }
    List<G> parts = parts(goal);
    return parts.size() <= maxSize
        && parts.stream().allMatch(part -> formsOf(part).anyMatch(f -> f.constraint.test(part)))
        && formsOf(goal).anyMatch(form -> form.scopedConstraint.test(goal, List.of()));
  }

  private Stream<Form> formsOf(G node) {
    return cases.get(node instanceof Enum<?> e ? e.getDeclaringClass() : node.getClass()).stream();
  }
}
