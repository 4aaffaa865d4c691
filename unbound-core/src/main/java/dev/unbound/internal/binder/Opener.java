package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Clock;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.Values;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens one binder: fills in its layer's slots, and gives the binders below their entries. */
public class Opener extends Replacer {
  final Template template;

  /** The entries of a narrow closure, or none. */
  private final Object[] entries;

  private final @Nullable Wide wide;

  /** The name or the value of a single binder, or else an array of them. */
  private final Object own;

  /** For the closures that this makes. */
  private final int stamp;

  /** Where a binder gets a value, the fresh name for its bare uses. */
  private @Nullable Name<?> @Nullable [] bareNames;

  /** For names that are distinct, and are not free in the binder. */
  public Opener(Closure closure, Name<?>[] names) {
    this(closure, names.length == 1 ? names[0] : names, closure.stamp);
  }

  private Opener(Closure closure, Object own, int stamp) {
    this.template = closure.template;
    this.entries = closure instanceof Narrow narrow ? narrow.entries : Narrow.NONE;
    this.wide = closure instanceof Wide found ? found : null;
    this.own = own;
    this.stamp = stamp;
  }

  /** The opened pattern and body, with fresh names. */
  public static <P, T> Opened<P, T> unbind(Bind<P, T> bind) {
    Binder binder = bind;
    Object entries = binder.entries;
    VarHandle.acquireFence();
    if (binder.state instanceof Template template
        && entries instanceof Object[] array
        && template.has(Template.SIMPLE)) {
      Name<?> name = template.binders[0].fresh();
      SimpleOpener opener = new SimpleOpener(array, name, binder.stamp);
      Object pattern = template.pattern == null ? name : opener.apply(template.pattern, null);
      return new Opened<>(
          Casts.<P>restore(pattern), Casts.<T>restore(opener.apply(template.body, template.code)));
    }
    Closure closure = Binders.closure(bind);
    return new Opener(closure, fresh(closure.template), closure.stamp).opened();
  }

  private static Object fresh(Template template) {
    Name<?>[] binders = template.binders;
    return binders.length == 1 ? binders[0].fresh() : Names.freshen(binders);
  }

  /** The body with a value for its one binder. */
  public static Object instantiate(Binder bind, Object value) {
    Object entries = bind.entries;
    VarHandle.acquireFence();
    Object state = bind.state;
    if (state instanceof Narrow narrow) {
      state = narrow.template;
      entries = narrow.entries;
    }
    if (state instanceof Template template
        && entries instanceof Object[] array
        && template.has(Template.SIMPLE)) {
      Values.check(template.binders[0], value);
      return SimpleOpener.body(template, array, value, Clock.stamp());
    }
    return instantiateAll(bind, new Object[] {value}, null);
  }

  /**
   * The body with a value for each binder. Its bare uses get the fresh names given, or else new
   * ones. Takes over the arrays.
   */
  public static Object instantiateAll(Binder bind, Object[] values, Name<?> @Nullable [] names) {
    Closure closure = Binders.closure(bind);
    Template template = closure.template;
    if (values.length != template.binders.length) {
      throw new IllegalArgumentException(
          "Expected one value for each of the binders %s, but got %d."
              .formatted(Arrays.toString(template.binders), values.length));
    }
    for (int i = 0; i < values.length; i++) {
      Values.check(template.binders[i], values[i]);
    }
    Object own = values.length == 1 ? values[0] : values;
    Opener opener = new Opener(closure, own, Clock.stamp());
    opener.bareNames = names;
    Object body = opener.body();
    if (template.has(Template.KEYED)) {
      // Two keys of a map may have become one, and this is the call that should say so.
      new Settler().settleAll(body);
    }
    return body;
  }

  public final <P, T> Opened<P, T> opened() {
    return new Opened<>(Casts.<P>restore(pattern()), Casts.<T>restore(body()));
  }

  public final Object pattern() {
    return template.pattern == null ? own : apply(template.pattern, null);
  }

  public final Object body() {
    return entries.length == 0 && wide == null && !template.has(Template.USED)
        ? template.body
        : apply(template.body, template.code);
  }

  @Override
  protected final Object variable(Name<?> slot) {
    Slots.check(slot);
    if (Slots.isOwn(slot)) {
      return template.binders.length == 1 ? own : ((Object[]) own)[Slots.index(slot)];
    }
    return wide == null ? entries[Slots.index(slot)] : wide.environment.get(slot);
  }

  @Override
  protected final Object occurrence(Object node, Name<?> name) {
    return variable(name);
  }

  @Override
  protected final Name<?> bare(Name<?> slot) {
    if (variable(slot) instanceof Name<?> name) {
      return name;
    }
    int index = Slots.index(slot);
    if (bareNames == null) {
      bareNames = new Name<?>[template.binders.length];
    }
    Name<?> name = bareNames[index];
    if (name == null) {
      name = template.binders[index].fresh();
      bareNames[index] = name;
    }
    return name;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    return ((Binder) bind).state instanceof Heir heir
        ? inherit(bind, heir, room)
        : list(bind, room);
  }

  private Object inherit(Bind<?, ?> bind, Heir heir, int room) {
    Wide outer = requireNonNull(wide);
    List<Name<?>> added = outer.wideTemplate().added;
    count(added.size());
    return fill(
        bind, heir.template(), outer.environment, added, heir.slots(), heir.entries(), 0, room);
  }

  /** Opens an inner binder that lists all its entries. */
  private Object list(Bind<?, ?> bind, int room) {
    if (((Binder) bind).entries instanceof byte[] codes) {
      Template inner = Binders.template(bind);
      Object[] gathered = new Object[codes.length];
      for (int i = 0; i < codes.length; i++) {
        Name<?> slot = Slots.ofCode(codes[i]);
        gathered[i] = inner.isBare(i) ? bare(slot) : variable(slot);
      }
      return ((Binder) bind).another(inner, gathered, stamp);
    }
    Closure inner = Binders.closure(bind);
    if (inner.size() == 0) {
      return bind;
    }
    if (inner instanceof Wide found) {
      List<Name<?>> slots = found.environment.slots();
      List<Object> old = found.environment.get(slots);
      return fill(
          bind, found.wideTemplate(), Environment.EMPTY, List.of(), slots, old, inner.stamp, room);
    }
    return ((Binder) bind).another(inner.template, ((Narrow) inner).replace(this), stamp);
  }

  private Object fill(
      Bind<?, ?> bind,
      WideTemplate inner,
      Environment from,
      List<Name<?>> dropped,
      List<Name<?>> slots,
      List<Object> old,
      int oldStamp,
      int room) {
    return entries(
        slots,
        old,
        room,
        opened -> {
          int newStamp = hasTerms(old) ? Clock.stamp() : stamp != 0 ? stamp : oldStamp;
          boolean exact = requireNonNull(wide).exact && ownAreNames();
          return Binders.like(
              bind, new Wide(inner, from.with(dropped, slots, opened), newStamp, exact));
        });
  }

  private boolean ownAreNames() {
    return own instanceof Name<?> || own instanceof Name<?>[];
  }

  @Override
  protected final boolean allowsPatterns() {
    return true;
  }
}
