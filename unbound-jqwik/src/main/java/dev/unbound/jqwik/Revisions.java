package dev.unbound.jqwik;

import com.google.common.collect.Streams;
import dev.unbound.jqwik.Plans.Plan;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The derivations to try in the place of one, in order. Each step of shrinking starts again from
 * the top, so what is cheap and likely comes first. The last stages are for a term that is stuck:
 * typing ties its parts together, so every simple edit can fail well short of the smallest term.
 */
final class Revisions<G, T> {
  private static final int REGROWTHS = 12;

  /** For each rule beyond so few, so many unrelated terms are drawn, up to a limit. */
  private static final int SMALL = 7;

  private static final int DRAWS_PER_RULE = 200;
  private static final int MOST_DRAWS = 1_500;

  /** Runs the rules. A nested stream would do that for a whole stage before giving one result. */
  private interface Attempt<G, T> {
    Stream<Derivation<G, T>> run();
  }

  private final Setting<G, T> setting;
  private final Derivation<G, T> whole;
  private final Plans<G, T> plans;

  Revisions(Setting<G, T> setting, Derivation<G, T> whole, boolean showsGoal) {
    this.setting = setting;
    this.whole = whole;
    this.plans = new Plans<>(setting, whole, showsGoal);
  }

  Stream<Derivation<G, T>> all() {
    return Streams.<Supplier<Stream<Attempt<G, T>>>>concat(
            plans.simple().map(kind -> () -> kind.get().map(this::closest)),
            Stream.of(
                () -> plans.lifting().map(this::closest),
                () -> plans.withSimplerValues().map(this::closest)),
            plans.simple().map(kind -> () -> kind.get().map(this::others)),
            Stream.of(
                () -> whole.all().stream().flatMap(this::regrown),
                () -> plans.withOtherGoals().map(this::closest),
                () -> plans.lifting().map(this::others),
                this::unrelated))
        .flatMap(Supplier::get)
        .flatMap(Attempt::run);
  }

  private Attempt<G, T> closest(Plan<G, T> plan) {
    return () -> Replay.closest(setting, plan);
  }

  private Attempt<G, T> others(Plan<G, T> plan) {
    return () -> Replay.others(setting, plan);
  }

  /** A part replaced by a smaller derivation of the same goal, which owes nothing to it. */
  private Stream<Attempt<G, T>> regrown(Derivation<G, T> site) {
    Random random = new Random(site.size);
    return IntStream.range(0, site.size > 2 ? REGROWTHS : 0)
        .mapToObj(
            i ->
                () ->
                    search(site.goal, site.context, 2 + i % (site.size - 1), random)
                        .filter(other -> other.size <= site.size)
                        .flatMap(other -> Replay.closest(setting, plans.replacing(site, other))));
  }

  /** The last way on, for a term that is still large: smaller terms drawn afresh. */
  private Stream<Attempt<G, T>> unrelated() {
    Random random = new Random(whole.size);
    return IntStream.range(0, Math.min(MOST_DRAWS, DRAWS_PER_RULE * (whole.size - SMALL)))
        .map(i -> whole.size - i % (whole.size / 2))
        .mapToObj(
            size -> () -> search(setting.goals().closed(random), whole.context, size, random));
  }

  private Stream<Derivation<G, T>> search(G goal, Context<G> context, int budget, Random random) {
    return Stream.ofNullable(new Search<>(setting, random).derive(goal, context, budget, true));
  }
}
