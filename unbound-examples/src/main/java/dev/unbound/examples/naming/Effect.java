package dev.unbound.examples.naming;

import dev.unbound.Name;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/**
 * The usage of each name, with the operations of {@link Usage} taken pointwise. It is always valid:
 * an operation whose result would not be throws the fault.
 */
final class Effect<Q extends Usage<Q>> {
  private record Use<U>(U usage, Access first, Access last) {}

  /** Sorted, so that the same fault is reported every time when there are several. */
  private final PMap<Name<Expr>, Use<Q>> uses;

  private Effect(PMap<Name<Expr>, Use<Q>> uses) {
    this.uses = uses;
  }

  static <Q extends Usage<Q>> Effect<Q> none() {
    return new Effect<Q>(TreePMap.empty());
  }

  static <Q extends Usage<Q>> Effect<Q> of(Q usage, Access access) {
    if (!usage.isValid()) {
      throw access.alone();
    }
    return new Effect<>(TreePMap.singleton(access.name(), new Use<>(usage, access, access)));
  }

  /** The usage of each name that is read or freed. */
  Map<Name<Expr>, Q> usages() {
    Map<Name<Expr>, Q> usages = new LinkedHashMap<>();
    uses.forEach((name, use) -> usages.put(name, use.usage()));
    return usages;
  }

  Effect<Q> then(Effect<Q> next) {
    return combine(
        next,
        (a, b) -> {
          Q usage = a.usage().then(b.usage());
          if (!usage.isValid()) {
            throw b.first().after(a.last());
          }
          return new Use<>(usage, a.first(), b.last());
        });
  }

  Effect<Q> alongside(Effect<Q> other) {
    return combine(
        other,
        (a, b) -> {
          Q usage = a.usage().alongside(b.usage());
          if (!usage.isValid()) {
            throw b.last().alongside(a.last());
          }
          return new Use<>(usage, a.first(), b.last());
        });
  }

  /** The least upper bound, which covers a computation that may have either effect. */
  Effect<Q> join(Effect<Q> other) {
    return combine(other, (a, b) -> a.usage().compareTo(b.usage()) >= 0 ? a : b);
  }

  boolean isAtMost(Effect<Q> bound) {
    for (Use<Q> use : uses.values()) {
      Use<Q> limit = bound.uses.get(use.first().name());
      if (limit == null || use.usage().compareTo(limit.usage()) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Adds the smaller to the larger, or evaluation would be quadratic in the names it allocates. */
  private Effect<Q> combine(Effect<Q> right, BinaryOperator<Use<Q>> both) {
    if (uses.size() < right.uses.size()) {
      return right.combine(this, (b, a) -> both.apply(a, b));
    }
    if (right.uses.isEmpty()) {
      return this;
    }
    PMap<Name<Expr>, Use<Q>> all = uses;
    for (Use<Q> use : right.uses.values()) {
      Use<Q> own = uses.get(use.first().name());
      all = all.plus(use.first().name(), own == null ? use : both.apply(own, use));
    }
    return new Effect<>(all);
  }
}
