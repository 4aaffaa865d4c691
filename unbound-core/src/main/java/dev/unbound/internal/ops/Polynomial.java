package dev.unbound.internal.ops;

import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hash of a run of tokens, as a polynomial modulo a prime: the sum of each token times a power
 * of a constant for its position. A name adds a token, and its own value at the same position.
 *
 * <p>The sum is linear in the names. So a template's hash can be kept with a coefficient for each
 * slot, and serves every renaming; and it is the very hash that opening the binder would give.
 *
 * <p>Numbers are reduced only as far as keeps them from overflowing, until they are mixed.
 */
final class Polynomial {
  private static final long PRIME = (1L << 31) - 1;

  /** A primitive root, and small enough for one fold to keep a product within 32 bits. */
  private static final long BASE = 397_204_094;

  private static final int[] NO_SLOTS = {};

  /** The factor for the next position. */
  private long power = 1;

  /** The sum for all but the values of names. */
  private long shape;

  /** The sum for free names, and for bound ones, whose value is one more than their level. */
  private long names;

  /** The sum of the factors of bound names: what {@link #names} gains for each level deeper. */
  private long bound;

  /** The coefficients of the slots that were expected, and of any others. */
  private final int[] slots;

  private @Nullable Map<Integer, Integer> otherSlots;

  /** Whether it holds a map whose order may depend on names. */
  boolean keyedByTerms;

  Polynomial(int expectedSlots) {
    slots = expectedSlots == 0 ? NO_SLOTS : new int[expectedSlots];
  }

  /** A number that is congruent, and at most 2^31 more than its argument over 2^31. */
  private static long fold(long number) {
    return (number & PRIME) + (number >>> 31);
  }

  /** Congruent to {@code sum + a * b}, and at most 2^31 + 7. The product must fit in 64 bits. */
  private static long plus(long sum, long a, long b) {
    return fold(fold(a * b) + sum);
  }

  private static int reduce(long number) {
    return (int) (number % PRIME);
  }

  private static long scatter(int a, int b) {
    return Integer.toUnsignedLong(Names.mix(a, b)) >>> 1;
  }

  void addToken(int token) {
    shape = fold(shape + power * (fold(Integer.toUnsignedLong(token)) + 1));
    power = fold(power * BASE);
  }

  /** The factor of a name at the present position. */
  long here() {
    return power;
  }

  /** The factor of the entry for a slot, if a template is appended at the present position. */
  long here(Polynomial template, int slot) {
    return plus(0, power, template.slot(slot));
  }

  void addFree(Name<?> name, long factor) {
    names = plus(names, factor, scatter(1, name.hashCode()));
  }

  void addBound(int level, long factor) {
    names = plus(names, factor, level + 1L);
    bound = fold(bound + factor);
  }

  void addSlot(int slot, long factor) {
    setSlot(slot, (int) fold(slot(slot) + factor));
  }

  /** Turns the uses of a slot so far into uses of the name that is bound at a level. */
  void bindSlot(int slot, int level) {
    addBound(level, slot(slot));
    setSlot(slot, 0);
  }

  private long slot(int slot) {
    if (slot < slots.length) {
      return Integer.toUnsignedLong(slots[slot]);
    }
    return otherSlots == null ? 0 : Integer.toUnsignedLong(otherSlots.getOrDefault(slot, 0));
  }

  private void setSlot(int slot, int coefficient) {
    if (slot < slots.length) {
      slots[slot] = coefficient;
    } else {
      otherSlots = otherSlots == null ? new HashMap<>() : otherSlots;
      otherSlots.compute(slot, (key, old) -> coefficient == 0 ? null : coefficient);
    }
  }

  /** Appends a run that was hashed at the same level, and expected no slots. */
  void append(Polynomial run) {
    addValues(run, power);
    appendShape(run);
  }

  /** Appends a template that was hashed at level zero, once its entries have been added. */
  void appendTemplate(Polynomial template, int level) {
    addNames(template, power, level);
    appendShape(template);
  }

  /** Appends a run as if all its names were alike. */
  void appendShape(Polynomial run) {
    shape = plus(shape, power, run.shape);
    power = plus(0, power, run.power);
    keyedByTerms |= run.keyedByTerms;
  }

  /** Adds an element of a set at the present position, so that their order does not count. */
  void addElement(Polynomial element) {
    long factor = plus(0, power, scatter(reduce(element.power), reduce(element.shape)));
    shape = fold(shape + factor);
    addValues(element, factor);
    keyedByTerms |= element.keyedByTerms;
  }

  private void addValues(Polynomial run, long factor) {
    addNames(run, factor, 0);
    if (run.otherSlots != null) {
      run.otherSlots.keySet().forEach(slot -> addSlot(slot, plus(0, factor, run.slot(slot))));
    }
  }

  private void addNames(Polynomial run, long factor, int deeper) {
    names = plus(names, factor, plus(run.names, run.bound, deeper));
    bound = plus(bound, factor, run.bound);
  }

  /** Of a run that expected no slots. */
  int toHash() {
    long all = names;
    for (int slot : otherSlots == null ? Set.<Integer>of() : otherSlots.keySet()) {
      all = plus(all, slot(slot), scatter(2, slot + 1));
    }
    return Names.mix(Names.mix(reduce(power), reduce(shape)), reduce(all));
  }
}
