package dev.unbound;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Opener} does, for the commonest binder: one name, no far index and no bare use. Beta
 * reduction spends its time here, so this class has no other case for the JIT to compile.
 */
final class SimpleOpener extends Walk {
  private static final Object[] NONE = {};

  private final Settled template;
  private final Object[] entries;
  private final Object argument;
  private final int stamp;

  private SimpleOpener(Settled template, Object[] entries, Object argument, int stamp) {
    this.template = template;
    this.entries = entries;
    this.argument = argument;
    this.stamp = stamp;
  }

  static boolean suits(Settled template) {
    return template.isSimple() && !template.has(Summary.BARE | Summary.KEYED);
  }

  /** The body, with a name or a term for the binder. */
  static Object open(Settled template, @Nullable Object environment, Object argument, int stamp) {
    if (template.near == 0 && !template.has(Summary.USED)) {
      return template.body;
    }
    Object[] entries = template.near == 0 ? NONE : (Object[]) requireNonNull(environment);
    return new SimpleOpener(template, entries, argument, stamp).body(template, ROOM);
  }

  private Object entry(int index) {
    return index == 0
        ? argument
        : entries[Long.bitCount(template.near & ((1L << (index - 1)) - 1))];
  }

  @Override
  Object occurrence(Object node, Name<?> name) {
    return name.isBound() ? entry(name.index()) : name;
  }

  @Override
  boolean replaces(Name<?> name) {
    return !(occurrence(name, name) instanceof Name<?>);
  }

  @Override
  Bind<?, ?> binder(Bind<?, ?> bind) {
    Settled inner = (Settled) bind.state();
    if (!inner.isNear()) {
      return new Opener(template, entries, argument, stamp).binder(bind);
    }
    return inner.near == 0 ? bind : new Bind<>(inner, capture(inner.near), stamp);
  }

  private Object[] capture(long wanted) {
    long available = template.near;
    long outer = wanted >>> 1;
    int own = (int) wanted & 1;
    if (outer == 0) {
      return new Object[] {argument};
    }
    if (outer == available && own == 0) {
      return entries;
    }
    Object[] captured = new Object[Long.bitCount(wanted)];
    // Overwritten below if the argument is not wanted, which is cheaper than asking.
    captured[0] = argument;
    for (int slot = own; outer != 0; outer &= outer - 1) {
      captured[slot++] = entries[Long.bitCount(available & (outer - 1) & ~outer)];
    }
    return captured;
  }

  @Override
  boolean allowsPatterns() {
    return true;
  }
}
