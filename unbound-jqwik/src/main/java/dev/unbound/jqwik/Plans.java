package dev.unbound.jqwik;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.jqwik.Derivation.Premise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to edit a derivation. Each gives a plan, which {@link Replay} makes hold. */
final class Plans<G, T> {
  /**
   * What to try for a whole term.
   *
   * @param spares derivations that the edit dropped
   */
  record Plan<G, T>(G goal, Derivation<G, T> derivation, List<Derivation<G, T>> spares) {}

  /** How many parts, level by level, are tried in the place of one with another goal. */
  private static final int NEAR = 5;

  private final Setting<G, T> setting;
  private final GoalEdits<G> goalEdits;
  private final GoalEdits<G> rootEdits;
  private final Derivation<G, T> whole;

  /** The goal of a smaller term may be larger, and need not be kept small unless it is shown. */
  Plans(Setting<G, T> setting, Derivation<G, T> whole, boolean showsGoal) {
    this.setting = setting;
    this.goalEdits = new GoalEdits<>(setting.goals(), setting.goals().grammar.maxSize);
    this.rootEdits = showsGoal ? goalEdits : new GoalEdits<>(setting.goals(), Integer.MAX_VALUE);
    this.whole = whole;
  }

  /** Edits that lift a part and change the goals around it to suit. */
  Stream<Plan<G, T>> lifting() {
    return atEachSite(this::liftedWithItsGoal);
  }

  Stream<Plan<G, T>> withSimplerValues() {
    return atEachSite(this::simplerValues);
  }

  Stream<Plan<G, T>> withOtherGoals() {
    return goalsEverywhere(goalEdits::others);
  }

  /** Edits of one thing, the boldest first. Each kind is planned only when its turn comes. */
  Stream<Supplier<Stream<Plan<G, T>>>> simple() {
    return Stream.of(
        this::alone,
        () -> atEachSite(this::smallest),
        () -> atEachSite(this::lifted),
        () -> goalsEverywhere(goalEdits::smaller),
        () -> atEachSite(this::smallerChoices),
        this::smallerGoal);
  }

  private Stream<Plan<G, T>> atEachSite(Function<Derivation<G, T>, Stream<Plan<G, T>>> edit) {
    return whole.all().stream().flatMap(edit);
  }

  private Stream<Derivation<G, T>> below(Derivation<G, T> site) {
    return site.all().stream().skip(1).sorted(Comparator.comparingInt(part -> part.size));
  }

  private Stream<Derivation<G, T>> nearWithOtherGoals(Derivation<G, T> site) {
    return site.all().stream().skip(1).limit(NEAR).filter(part -> !part.goal.equals(site.goal));
  }

  /** A part as the whole term. */
  private Stream<Plan<G, T>> alone() {
    return below(whole)
        .filter(part -> rootEdits.allows(part.goal))
        .map(part -> new Plan<>(part.goal, part, List.of()));
  }

  Plan<G, T> replacing(Derivation<G, T> site, Derivation<G, T> other) {
    return new Plan<>(whole.goal, whole.replacing(site, other), List.of());
  }

  /** The smallest term that each rule makes. */
  private Stream<Plan<G, T>> smallest(Derivation<G, T> site) {
    return setting.calculus().rulesFor(site.goal).stream()
        .filter(rule -> setting.habits().fewestPremises(rule) < site.size)
        .map(rule -> replacing(site, site.byRule(rule)));
  }

  /** A part in the place of one above it. This is also how a binder is dropped, or inlined. */
  private Stream<Plan<G, T>> lifted(Derivation<G, T> site) {
    List<Derivation<G, T>> spares = site.premises.stream().map(Premise::derivation).toList();
    return Stream.concat(
            below(site).filter(part -> part.goal.equals(site.goal)),
            nearWithOtherGoals(site).filter(part -> part.rule.when().isInstance(site.goal)))
        .map(part -> new Plan<>(whole.goal, whole.replacing(site, part), spares));
  }

  /** The same for a part with another goal. Either may give way, here alone or everywhere. */
  private Stream<Plan<G, T>> liftedWithItsGoal(Derivation<G, T> site) {
    return nearWithOtherGoals(site)
        .flatMap(
            part ->
                Stream.concat(
                    makingWay(site, part),
                    Stream.of(
                        everywhere(whole.replacing(site, part), site.context, site.goal, part.goal),
                        everywhere(
                            whole.replacing(site, part), site.context, part.goal, site.goal))));
  }

  /** A site's goal is a part of the whole one, or of one chosen above it, which changes to suit. */
  private Stream<Plan<G, T>> makingWay(Derivation<G, T> site, Derivation<G, T> part) {
    Stream<Plan<G, T>> atTheRoot =
        suiting(rootEdits, whole.goal, whole, site, part)
            .map(goal -> new Plan<>(goal, whole.replacing(site, part), List.of()));
    Stream<Plan<G, T>> byAChoice =
        between(whole, site)
            .flatMap(
                above ->
                    eachChanged(
                            above.choices.goals(),
                            goal -> suiting(goalEdits, goal, above, site, part))
                        .map(above.choices::withGoals)
                        .map(
                            choices ->
                                replacing(above, above.replacing(site, part).with(choices))));
    return Stream.concat(atTheRoot, byAChoice);
  }

  private Stream<G> suiting(
      GoalEdits<G> edits,
      G goal,
      Derivation<G, T> above,
      Derivation<G, T> site,
      Derivation<G, T> part) {
    List<Name<?>> opened = new ArrayList<>(site.context.names());
    opened.removeAll(above.context.names());
    Stream<UnaryOperator<G>> readings =
        Stream.concat(
            Stream.of(UnaryOperator.identity()),
            between(above, site).flatMap(rule -> instantiations(rule, opened, part.goal)));
    return readings
        .flatMap(
            read ->
                edits.replacingOnce(
                    goal, above.context, opened, read.apply(site.goal), read.apply(part.goal)))
        .distinct();
  }

  /** A name that came into scope below a rule may stand for a goal that the rule chose. */
  private Stream<UnaryOperator<G>> instantiations(
      Derivation<G, T> rule, List<Name<?>> opened, G mentioning) {
    return opened.stream()
        .filter(name -> !rule.context.names().contains(name) && Terms.occursFree(name, mentioning))
        .flatMap(
            name ->
                rule.choices.goals().stream()
                    .map(chosen -> goal -> setting.goals().replacingUses(name, chosen, goal)));
  }

  /** The uses of rules from one down to a site, without the site. */
  private Stream<Derivation<G, T>> between(Derivation<G, T> top, Derivation<G, T> site) {
    return top.all().stream().filter(above -> above != site && above.all().contains(site));
  }

  /** Goals are chosen to match each other, so most can only change together. */
  private Stream<Plan<G, T>> goalsEverywhere(BiFunction<G, Context<G>, Stream<G>> others) {
    Map<G, Context<G>> parts = new LinkedHashMap<>();
    for (Derivation<G, T> site : whole.all()) {
      Stream.concat(Stream.of(site.goal), site.choices.goals().stream())
          .flatMap(goal -> setting.goals().parts(goal).stream())
          .filter(site.context::covers)
          .forEach(part -> parts.putIfAbsent(part, site.context));
    }
    return parts.entrySet().stream()
        .flatMap(
            part ->
                others
                    .apply(part.getKey(), part.getValue())
                    .map(to -> everywhere(whole, part.getValue(), part.getKey(), to)));
  }

  private Plan<G, T> everywhere(Derivation<G, T> plan, Context<G> context, G from, G to) {
    return new Plan<>(
        rootEdits.replacingAll(whole.goal, context.names(), from, to),
        plan.choosing(goal -> goalEdits.replacingAll(goal, List.of(), from, to)),
        List.of());
  }

  private Stream<Plan<G, T>> smallerGoal() {
    return rootEdits
        .smaller(whole.goal, whole.context)
        .map(goal -> new Plan<>(goal, whole, List.of()));
  }

  private Stream<Plan<G, T>> smallerChoices(Derivation<G, T> site) {
    return eachChanged(site.choices.goals(), goal -> goalEdits.smaller(goal, site.context))
        .map(goals -> replacing(site, site.with(site.choices.withGoals(goals))));
  }

  private Stream<Plan<G, T>> simplerValues(Derivation<G, T> site) {
    return eachChanged(site.choices.drawn(), Drawn::smaller)
        .map(drawn -> replacing(site, site.with(site.choices.withDrawn(drawn))));
  }

  /** The list with one element changed, in every way. */
  private static <E> Stream<List<E>> eachChanged(List<E> list, Function<E, Stream<E>> change) {
    return IntStream.range(0, list.size())
        .boxed()
        .flatMap(
            i ->
                change
                    .apply(list.get(i))
                    .map(
                        other -> {
                          List<E> changed = new ArrayList<>(list);
                          changed.set(i, other);
                          return changed;
                        }));
  }
}
