package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.jqwik.Calculus.Rule;
import dev.unbound.jqwik.Derivation.Choices;
import dev.unbound.jqwik.Derivation.Premise;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/** One run of a rule's body. It records the choices, which a subclass makes. */
abstract class Application<G, T> implements Rules.Step<G, T> {
  /** Unwinds a body that has failed. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super("The rule has failed. Let this exception pass.", null, false, false);
    }
  }

  final Rule<G, T> rule;
  final G goal;
  final Context<G> context;

  /** Those made so far. */
  final Choices<G> choices = Choices.none();

  final List<Premise<G, T>> premises = new ArrayList<>();

  /** The uses of rules so far, this one included. */
  int size = 1;

  /** Why the rule failed, kept in case its body catches the exception. */
  private DeadEnds.@Nullable Reason failure;

  private boolean ended;

  Application(Rule<G, T> rule, G goal, Context<G> context) {
    this.rule = rule;
    this.goal = goal;
    this.context = context;
  }

  /** Null if there is none. */
  abstract @Nullable Derivation<G, T> derive(List<Pair<Name<?>, G>> assumptions, G premise);

  abstract Name<?> chooseFresh(Class<?> sort);

  /** One of the entries, of which there is at least one. */
  abstract Pair<Name<?>, G> chooseUse(List<Pair<Name<?>, G>> fitting);

  abstract G chooseGoal();

  abstract Drawn chooseValue(Arbitrary<?> values);

  /** Null if the rule fails. */
  final @Nullable Derivation<G, T> run(DeadEnds deadEnds) {
    T term = null;
    try {
      term = rule.body().apply(this, goal);
    } catch (Abandoned e) {
      requireNonNull(failure, "A rule used the Step of another.");
    } finally {
      ended = true;
    }
    if (failure != null) {
      deadEnds.failed(goal, rule, failure);
      return null;
    }
    requireNonNull(term, () -> "Expected a term from " + rule + ", but got null.");
    return new Derivation<>(rule, goal, context, choices, premises, term);
  }

  private Abandoned fail(String reason, @Nullable G premise) {
    failure = new DeadEnds.Reason(reason, premise);
    return new Abandoned();
  }

  private void checkRunning() {
    if (ended) {
      throw new IllegalStateException(
          "The Step of %s was used after the rule returned. Make every choice inside the rule's body."
              .formatted(rule));
    }
  }

  @Override
  public final T term(G premise) {
    return under(List.of(), premise);
  }

  @Override
  public final T under(Name<?> name, G assumption, G premise) {
    return under(List.of(new Pair<>(name, assumption)), premise);
  }

  @Override
  public final T under(List<? extends Pair<? extends Name<?>, ? extends G>> given, G premise) {
    checkRunning();
    List<Pair<Name<?>, G>> assumptions = new ArrayList<>();
    for (Pair<? extends Name<?>, ? extends G> entry : given) {
      assumptions.add(
          new Pair<>(
              requireNonNull(entry.first(), "name"), requireNonNull(entry.second(), "assumption")));
    }
    Derivation<G, T> derivation = derive(assumptions, requireNonNull(premise, "goal"));
    if (derivation == null) {
      throw fail("found no term for the premise", premise);
    }
    premises.add(new Premise<>(assumptions, derivation));
    size += derivation.size;
    return requireNonNull(derivation.term);
  }

  @Override
  public final <S> Name<S> fresh(Class<S> sort) {
    checkRunning();
    Name<?> name = chooseFresh(sort);
    choices.fresh().add(name);
    return Casts.restore(name);
  }

  @Override
  public final <S> Pair<Name<S>, G> use(Class<S> sort, Predicate<? super G> fits) {
    checkRunning();
    requireNonNull(sort, "sort");
    requireNonNull(fits, "fits");
    List<Pair<Name<?>, G>> fitting = new ArrayList<>();
    for (Pair<Name<?>, G> entry : context.entries()) {
      if (entry.first().sort() == sort && fits.test(entry.second())) {
        fitting.add(entry);
      }
    }
    if (fitting.isEmpty()) {
      throw fail("found no name in scope that fits", null);
    }
    Pair<Name<?>, G> entry = chooseUse(fitting);
    choices.used().add(entry.first());
    return Casts.restore(entry);
  }

  @Override
  public final G any() {
    checkRunning();
    G chosen = chooseGoal();
    choices.goals().add(chosen);
    return chosen;
  }

  @Override
  public final <V> V draw(Arbitrary<V> values) {
    checkRunning();
    Drawn drawn = chooseValue(requireNonNull(values, "values"));
    choices.drawn().add(drawn);
    return Casts.<Shrinkable<V>>restore(drawn.shrinkable()).value();
  }

  @Override
  public final void require(boolean condition) {
    checkRunning();
    if (!condition) {
      throw fail("required something false", null);
    }
  }
}
