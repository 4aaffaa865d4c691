package dev.unbound;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Opens one binder: fills in its top layer, and suspends the binders below. */
final class Opener extends Walk {
  private final Settled template;
  private final @Nullable Object environment;

  /** The entry for a simple binder, or else an array of them in the order of the binders. */
  private final Object arguments;

  private final int stamp;
  private @Nullable Chain chain;

  Opener(Settled template, @Nullable Object environment, Object arguments, int stamp) {
    this.template = template;
    this.environment = environment;
    this.arguments = arguments;
    this.stamp = stamp;
  }

  static <P, T> Opened<P, T> unbind(Bind<P, T> bind) {
    Object environment = bind.environment();
    Settled template = bind.template();
    if (!SimpleOpener.suits(template)) {
      return unbind(bind, freshen(template.binders()));
    }
    Name<?> name = template.firstBinder().fresh();
    Object body = SimpleOpener.open(template, environment, name, stampOf(bind, template));
    return new Opened<>(Casts.<P>restore(name), Casts.<T>restore(body));
  }

  /** Opens with names that the caller has checked. */
  static <P, T> Opened<P, T> unbind(Bind<P, T> bind, Name<?>[] names) {
    Object environment = bind.environment();
    Settled template = bind.template();
    Object arguments = template.isSimple() ? names[0] : names;
    Opener opener = new Opener(template, environment, arguments, stampOf(bind, template));
    Object pattern = template.pattern();
    return new Opened<>(
        Casts.<P>restore(pattern == null ? names[0] : opener.any(pattern, ROOM)),
        Casts.<T>restore(opener.body()));
  }

  static Object freshPattern(Bind<?, ?> bind) {
    Object environment = bind.environment();
    Settled template = bind.template();
    Name<?>[] names = freshen(template.binders());
    Object pattern = template.pattern();
    return pattern == null
        ? names[0]
        : new Opener(template, environment, names, stampOf(bind, template)).any(pattern, ROOM);
  }

  static Name<?>[] freshen(Name<?>[] binders) {
    Name<?>[] names = new Name<?>[binders.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = binders[i].fresh();
    }
    return names;
  }

  private static int stampOf(Bind<?, ?> bind, Settled template) {
    return template.isClosed() ? Environments.stampAt(template.newest) : bind.stamp();
  }

  static Object instantiate(Bind<?, ?> bind, Object value) {
    Object environment = bind.environment();
    Settled template = bind.template();
    if (!SimpleOpener.suits(template)) {
      return instantiateAll(bind, new Object[] {value});
    }
    Name<?> binder = template.firstBinder();
    binder.stem().sort.checkValue(binder, value);
    return SimpleOpener.open(template, environment, value, Environments.stampAt(Name.now()));
  }

  /** Takes over the array. */
  static Object instantiateAll(Bind<?, ?> bind, Object[] values) {
    Object environment = bind.environment();
    Settled template = bind.template();
    Name<?>[] binders = template.binders();
    if (values.length != binders.length) {
      throw new IllegalArgumentException(
          "Expected one value for each of the binders %s, but got %d."
              .formatted(Arrays.toString(binders), values.length));
    }
    for (int i = 0; i < values.length; i++) {
      binders[i].stem().sort.checkValue(binders[i], values[i]);
      if (template.has(Summary.BARE)) {
        values[i] = new Environments.Both(binders[i].fresh(), values[i]);
      }
    }
    Object arguments = template.isSimple() ? values[0] : values;
    Object body =
        new Opener(template, environment, arguments, Environments.stampAt(Name.now())).body();
    // Two keys of a map may have become one, and this is the call that should say so.
    return template.has(Summary.KEYED) ? new Survey().any(body, ROOM) : body;
  }

  private Object body() {
    if (template.isClosed() && !template.has(Summary.USED)) {
      return template.body;
    }
    return body(template, ROOM);
  }

  private Object entry(int index) {
    if (template.isSimple()) {
      return index == 0
          ? arguments
          : Environments.get(template, requireNonNull(environment), index - 1);
    }
    Object[] own = (Object[]) arguments;
    return index < own.length
        ? own[own.length - 1 - index]
        : Environments.get(template, requireNonNull(environment), index - own.length);
  }

  @Override
  Object occurrence(Object node, Name<?> name) {
    if (!name.isBound()) {
      return name;
    }
    Object entry = entry(name.index());
    return entry instanceof Environments.Both both ? both.value() : entry;
  }

  @Override
  boolean replaces(Name<?> name) {
    return name.isBound() && !(entry(name.index()) instanceof Name<?>);
  }

  @Override
  Name<?> bare(Name<?> name) {
    if (!name.isBound()) {
      return name;
    }
    Object entry = entry(name.index());
    return entry instanceof Environments.Both both ? both.name() : (Name<?>) entry;
  }

  @Override
  Bind<?, ?> binder(Bind<?, ?> bind) {
    Settled inner = (Settled) bind.state();
    if (inner.isClosed()) {
      return bind;
    }
    if (inner.isWide()) {
      return new Bind<>(inner, chain(), Environments.stampAt(Name.now()));
    }
    int[] far = inner.far();
    Object[] captured = new Object[Long.bitCount(inner.near) + far.length];
    int slot = 0;
    for (long rest = inner.near; rest != 0; rest &= rest - 1) {
      captured[slot++] = entryFor(inner, Long.numberOfTrailingZeros(rest));
    }
    for (int index : far) {
      captured[slot++] = entryFor(inner, index);
    }
    return new Bind<>(inner, captured, stamp);
  }

  /** Only a binder with bare uses gets a name beside a value. */
  private Object entryFor(Settled inner, int index) {
    Object entry = entry(index);
    return entry instanceof Environments.Both both && !inner.has(Summary.BARE)
        ? both.value()
        : entry;
  }

  private Chain chain() {
    if (chain == null) {
      Object[] entries = template.isSimple() ? new Object[] {arguments} : (Object[]) arguments;
      for (Object entry : entries) {
        Environments.settle(entry);
      }
      chain = Chain.push(template.isWide() ? (Chain) environment : null, entries);
    }
    return chain;
  }

  @Override
  boolean allowsPatterns() {
    return true;
  }
}
