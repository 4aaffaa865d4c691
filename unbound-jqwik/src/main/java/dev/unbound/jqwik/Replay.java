package dev.unbound.jqwik;

import com.google.common.collect.Lists;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.jqwik.Derivation.Premise;
import dev.unbound.jqwik.Plans.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules again as a plan says, so that whatever comes of an edit is a derivation. A choice
 * that no longer fits is made anew, and a premise that fails gets a small derivation instead.
 */
final class Replay<G, T> {
  private static final int MOST_ALTERNATIVES = 4;

  /** How many more rules than its plan a result may have. */
  private static final int GROWTH = 6;

  /** After this many searches have failed, a goal that has no term is taken to be to blame. */
  private static final int MOST_FAILURES = 2;

  /** A goal of the plan, and the one that has taken its place. The nearest comes first. */
  private record Change<G>(G from, G to, @Nullable Change<G> outer) {}

  private final Setting<G, T> setting;
  private final Goals<G> goals;

  /** Derivations that the edit dropped, which may stand in for a name that went with them. */
  private final List<Derivation<G, T>> spares;

  /** Which way to take each choice that must be made anew. */
  private final int alternative;

  /** From the plan's names to those of this run. */
  private final Map<Name<?>, Name<?>> names = new HashMap<>();

  private final Random random;

  /** Whether a choice has been made anew, so that another alternative might differ. */
  private boolean improvised;

  /** Whether a spare is being followed. It may hold the very premise that it stands in for. */
  private boolean sparing;

  private int failures;

  private Replay(Setting<G, T> setting, List<Derivation<G, T>> spares, int alternative) {
    this.setting = setting;
    this.goals = setting.goals();
    this.spares = spares;
    this.alternative = alternative;
    this.random = new Random(alternative * 0x9E3779B97F4A7C15L);
  }

  /** The derivation of a closed goal that keeps closest to a plan, if there is one. */
  static <G, T> Stream<Derivation<G, T>> closest(Setting<G, T> setting, Plan<G, T> plan) {
    return Stream.ofNullable(new Replay<>(setting, plan.spares(), 0).whole(plan));
  }

  /** Those that take other ways where the plan does not fit. */
  static <G, T> Stream<Derivation<G, T>> others(Setting<G, T> setting, Plan<G, T> plan) {
    List<Derivation<G, T>> found = new ArrayList<>();
    for (int alternative = 1; alternative < MOST_ALTERNATIVES; alternative++) {
      Replay<G, T> replay = new Replay<>(setting, List.of(), alternative);
      Derivation<G, T> result = replay.whole(plan);
      if (!replay.improvised) {
        break;
      } else if (result != null) {
        found.add(result);
      }
    }
    return found.stream();
  }

  private @Nullable Derivation<G, T> whole(Plan<G, T> plan) {
    G goal = inScope(plan.goal(), Context.empty());
    int room = Math.min(setting.calculus().maxSize(), plan.derivation().size + GROWTH);
    return goal == null ? null : follow(plan.derivation(), goal, Context.empty(), null, room);
  }

  private @Nullable Derivation<G, T> follow(
      Derivation<G, T> plan, G goal, Context<G> context, @Nullable Change<G> changes, int room) {
    if (room < 1 || !plan.rule.when().isInstance(goal)) {
      return null;
    }
    return new Repeat(plan, goal, context, noting(plan.goal, goal, changes), room)
        .run(DeadEnds.IGNORED);
  }

  /** Notes that one goal has become another, or, if they are of one shape, which parts have. */
  private @Nullable Change<G> noting(G planned, G actual, @Nullable Change<G> changes) {
    G from = renamed(planned);
    return from.equals(actual) ? changes : aligning(from, actual, changes);
  }

  private Change<G> aligning(G from, G to, @Nullable Change<G> changes) {
    Change<G> noted = changes;
    if (goals.nest() && from.getClass() == to.getClass()) {
      List<G> before = Terms.children(goals.type, from);
      List<G> after = Terms.children(goals.type, to);
      for (int i = 0; before.size() == after.size() && i < before.size(); i++) {
        noted =
            before.get(i).equals(after.get(i))
                ? noted
                : aligning(before.get(i), after.get(i), noted);
      }
    }
    return new Change<>(from, to, noted);
  }

  private G renamed(G goal) {
    G renamed = goal;
    for (Name<?> old : Terms.freeNames(goal)) {
      Name<?> name = names.get(old);
      if (name != null && name.sort() == old.sort()) {
        renamed = Terms.rename(Casts.<Name<Object>>restore(old), Casts.restore(name), renamed);
      }
    }
    return renamed;
  }

  /** The goal with a small one for each variable that has lost its binder, or null. */
  private @Nullable G inScope(G goal, Context<G> context) {
    if (context.covers(goal)) {
      return goal;
    }
    improvised = true;
    G mended = goal;
    for (Name<?> name : Terms.freeNames(goal)) {
      if (!context.names().contains(name)) {
        mended = goals.replacingUses(name, goals.drawn(random, 0, context), mended);
      }
    }
    return context.covers(mended) && goals.allows(mended, goals.size(goal)) ? mended : null;
  }

  private final class Repeat extends Application<G, T> {
    private final Derivation<G, T> plan;
    private final @Nullable Change<G> changes;
    private final int room;
    private final List<Drawn> undrawn;

    Repeat(
        Derivation<G, T> plan, G goal, Context<G> context, @Nullable Change<G> changes, int room) {
      super(plan.rule, goal, context);
      this.plan = plan;
      this.changes = changes;
      this.room = room;
      this.undrawn = new ArrayList<>(plan.choices.drawn());
    }

    @Override
    @Nullable Derivation<G, T> derive(List<Pair<Name<?>, G>> assumptions, G premise) {
      Context<G> inner = context.with(assumptions);
      if (premises.size() < plan.premises.size()) {
        Premise<G, T> planned = plan.premises.get(premises.size());
        Change<G> noted = changes;
        for (int i = 0; i < Math.min(assumptions.size(), planned.assumptions().size()); i++) {
          Pair<Name<?>, G> old = planned.assumptions().get(i);
          names.put(old.first(), assumptions.get(i).first());
          noted = noting(old.second(), assumptions.get(i).second(), noted);
        }
        Derivation<G, T> found = follow(planned.derivation(), premise, inner, noted, room - size);
        if (found != null) {
          return found;
        }
      }
      improvised = true;
      for (Derivation<G, T> spare : spares) {
        if (!sparing && renamed(spare.goal).equals(premise)) {
          sparing = true;
          Derivation<G, T> found = follow(spare, premise, inner, changes, room - size);
          sparing = false;
          if (found != null) {
            return found;
          }
        }
      }
      Derivation<G, T> small =
          failures < MOST_FAILURES
              ? new Finish<>(setting, random.nextLong()).derive(premise, inner, room - size)
              : null;
      failures += small == null ? 1 : 0;
      return small;
    }

    @Override
    Name<?> chooseFresh(Class<?> sort) {
      Name<?> old = next(plan.choices.fresh(), choices.fresh());
      Name<?> name = Name.fresh(sort, old == null ? goals.grammar.texts.get(0) : old.text());
      if (old != null) {
        names.put(old, name);
      }
      return name;
    }

    @Override
    Pair<Name<?>, G> chooseUse(List<Pair<Name<?>, G>> fitting) {
      Name<?> old = next(plan.choices.used(), choices.used());
      Name<?> wanted = old == null ? null : names.get(old);
      for (Pair<Name<?>, G> entry : fitting) {
        if (entry.first().equals(wanted)) {
          return entry;
        }
      }
      improvised = true;
      return fitting.get(fitting.size() - 1 - alternative % fitting.size());
    }

    @Override
    G chooseGoal() {
      int index = choices.goals().size();
      if (index < plan.choices.goals().size()) {
        G planned = renamed(plan.choices.goals().get(index));
        G changed = changed(planned);
        if (!changed.equals(planned)) {
          // The goal may have been chosen to match one that has changed, or be like it by chance.
          improvised = true;
          if (alternative != 1 && goals.allows(changed, context)) {
            return changed;
          }
        }
        G kept = inScope(planned, context);
        if (kept != null) {
          return kept;
        }
      }
      improvised = true;
      return alternative == 0 ? goals.drawn(random, 0, context) : goals.any(random, goal, context);
    }

    private G changed(G planned) {
      for (Change<G> change = changes; change != null; change = change.outer) {
        if (change.from.equals(planned)) {
          return change.to;
        }
      }
      return planned;
    }

    @Override
    Drawn chooseValue(Arbitrary<?> values) {
      if (!renamed(plan.goal).equals(goal)) {
        improvised = true;
        if (alternative > 1) {
          return setting.draw(values, random.nextLong());
        }
      }
      // A new goal may need more draws of one kind, which must not take those of the next kind.
      Drawn next = firstFrom(values, undrawn);
      Drawn earlier = firstFrom(values, Lists.reverse(choices.drawn()));
      if (next == null && earlier == null && !undrawn.isEmpty()) {
        next = undrawn.get(0);
      }
      if (next != null) {
        undrawn.remove(next);
        return next.from(values, setting.generators());
      }
      improvised = true;
      return earlier != null && alternative == 0
          ? earlier
          : setting.draw(values, random.nextLong());
    }

    private static @Nullable Name<?> next(List<Name<?>> planned, List<Name<?>> made) {
      return made.size() < planned.size() ? planned.get(made.size()) : null;
    }

    private static @Nullable Drawn firstFrom(Arbitrary<?> values, List<Drawn> drawn) {
      return drawn.stream().filter(d -> d.source().equals(values)).findFirst().orElse(null);
    }
  }
}
