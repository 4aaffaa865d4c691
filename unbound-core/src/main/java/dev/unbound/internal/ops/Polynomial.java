package dev.unbound.internal.ops;

import dev.unbound.Name;
import dev.unbound.internal.binder.Narrow;
import dev.unbound.internal.binder.Slots;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.Shape;
import java.util.Arrays;

/**
 * The hash of a run of tokens, as a polynomial modulo a prime: the sum of each token times a power
 * of a constant for its position. A name adds a token, and its own value at the same position.
 *
 * <p>The sum is linear in the names. So a template's hash can be kept with a coefficient for each
 * slot, and serves every renaming; and it is the very hash that opening the binder would give.
 */
final class Polynomial {
  private static final long PRIME = (1L << 31) - 1;
  private static final long BASE = 1_583_458_089;
  private static final int[] NO_SLOTS = {};

  /** The factor for the next position. */
  private int power = 1;

  /** The sum for all but the values of names. */
  private int shape;

  /** The sum for free names, and for bound ones, whose value is one more than their level. */
  private int names;

  /** The sum of the factors of bound names: what {@link #names} gains for each level deeper. */
  private int bound;

  private int[] slots = NO_SLOTS;

  /** Whether it holds a map whose order may depend on names. */
  boolean keyedByTerms;

  private static int plus(int sum, long a, long b) {
    long product = a * b + sum;
    product = (product & PRIME) + (product >>> 31);
    product = (product & PRIME) + (product >>> 31);
    return (int) (product == PRIME ? 0 : product);
  }

  private static int reduce(int hash) {
    return plus(0, Integer.toUnsignedLong(hash), 1);
  }

  void addToken(int token) {
    shape = plus(shape, power, Integer.toUnsignedLong(token) + 1);
    power = plus(0, power, BASE);
  }

  /** Adds a name's value, but no token. The level is negative unless the hashing opened it. */
  private void addValue(Name<?> name, int level, int factor) {
    boolean slot = Slots.isSlot(name);
    if (level >= 0 || (slot && Slots.isOwn(name))) {
      names = plus(names, factor, 1L + (level >= 0 ? level : Slots.index(name)));
      bound = plus(bound, factor, 1);
    } else if (slot && Slots.index(name) < Narrow.LIMIT) {
      addSlot(Slots.index(name), factor, 1);
    } else {
      names = plus(names, factor, reduce(Names.mix(1, name.hashCode())));
    }
  }

  private void addSlot(int index, int a, int b) {
    if (index >= slots.length) {
      slots = Arrays.copyOf(slots, (index | 1) + 1);
    }
    slots[index] = plus(slots[index], a, b);
  }

  void addName(Name<?> name, Levels levels) {
    addValue(name, levels.of(name), power);
    addToken(Shape.Kind.NAME.ordinal());
  }

  /** Appends a run that was hashed at the same level. */
  void append(Polynomial run) {
    addValues(run, power, 0);
    appendShape(run);
  }

  /** Appends a closure at some level, given the hash of its template at level zero. */
  void append(Polynomial template, Narrow closure, int level, Levels levels) {
    for (int i = Math.min(template.slots.length, closure.size()) - 1; i >= 0; i--) {
      Name<?> name = closure.name(i);
      addValue(name, levels.of(name), plus(0, power, template.slots[i]));
    }
    appendClosed(template, level);
  }

  /** Appends a run that was hashed at level zero, less its slots. */
  void appendClosed(Polynomial run, int level) {
    addNames(run, power, level);
    appendShape(run);
  }

  /** Appends a run as if all its names were alike. */
  void appendShape(Polynomial run) {
    shape = plus(shape, power, run.shape);
    power = plus(0, power, run.power);
    keyedByTerms |= run.keyedByTerms;
  }

  /** Adds an element of a set at the present position, so that their order does not count. */
  void addElement(Polynomial element) {
    int factor = plus(0, power, reduce(Names.mix(element.power, element.shape)));
    shape = plus(shape, factor, 1);
    addValues(element, factor, 0);
    keyedByTerms |= element.keyedByTerms;
  }

  private void addValues(Polynomial run, int factor, int deeper) {
    addNames(run, factor, deeper);
    for (int i = run.slots.length - 1; i >= 0; i--) {
      addSlot(i, factor, run.slots[i]);
    }
  }

  private void addNames(Polynomial run, int factor, int deeper) {
    names = plus(names, factor, plus(run.names, run.bound, deeper));
    bound = plus(bound, factor, run.bound);
  }

  int toHash() {
    int all = names;
    for (int i = 0; i < slots.length; i++) {
      all = plus(all, slots[i], reduce(Names.mix(2, i + 1)));
    }
    return Names.mix(Names.mix(power, shape), all);
  }
}
