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

  private Opener(Template template, Object[] entries, @Nullable Wide wide, Object own, int stamp) {
    this.template = template;
    this.entries = entries;
    this.wide = wide;
    this.own = own;
    this.stamp = stamp;
  }

  /** For names that are distinct, and are not free in the binder. */
  public Opener(Closure closure, Name<?>[] names) {
    this(closure, closure.template.pattern == null ? names[0] : names, closure.stamp);
  }

  private Opener(Closure closure, Object own, int stamp) {
    this(
        closure.template,
        closure instanceof Narrow narrow ? narrow.entries : Narrow.NONE,
        closure instanceof Wide found ? found : null,
        own,
        stamp);
  }

  /** The opened pattern and body, with fresh names. */
  public static <P, T> Opened<P, T> unbind(Bind<P, T> bind) {
    Closure closure = Binders.closure(bind);
    Template template = closure.template;
    Object own =
        template.pattern == null ? template.binders[0].fresh() : Names.freshen(template.binders);
    return new Opener(closure, own, closure.stamp).opened();
  }

  /** The body with a value for its one binder. */
  public static Object instantiate(Binder bind, Object value) {
    Object entries = bind.entries;
    VarHandle.acquireFence();
    if (bind.state instanceof Template template
        && entries instanceof Object[] array
        && template.pattern == null
        && !template.has(Template.KEYED)) {
      Values.check(template.binders[0], value);
      return new Opener(template, array, null, value, Clock.stamp()).body();
    }
    return instantiateAll(bind, new Object[] {value});
  }

  /** The body with a value for each binder. Takes over the array. */
  public static Object instantiateAll(Binder bind, Object[] values) {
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
    Object own = template.pattern == null ? values[0] : values;
    Object body = new Opener(closure, own, Clock.stamp()).body();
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
    if (!Slots.isSlot(slot)) {
      // A faulty adapter left it here.
      return slot;
    }
    if (Slots.isOwn(slot)) {
      return template.pattern == null ? own : ((Object[]) own)[Slots.index(slot)];
    }
    return wide == null ? entries[Slots.index(slot)] : wide.environment.get(slot);
  }

  @Override
  public final @Nullable Object variable(Object node, @Nullable Object name, int room) {
    return name == null ? null : variable((Name<?>) name);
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
    Binder inner = bind;
    if (inner.entries instanceof byte[] codes) {
      return inner.another(inner.state, gather(codes, (Template) inner.state), stamp);
    }
    return inner.state instanceof Heir heir ? inherit(bind, heir, room) : list(bind, room);
  }

  private Object[] gather(byte[] codes, Template inner) {
    Object[] gathered = new Object[codes.length];
    for (int i = 0; i < codes.length; i++) {
      int code = codes[i] & 0xff;
      if (code < entries.length) {
        gathered[i] = entries[code];
      } else {
        Name<?> slot = Slots.ofCode(codes[i]);
        gathered[i] = inner.isBare(i) ? bare(slot) : variable(slot);
      }
    }
    return gathered;
  }

  private Object inherit(Bind<?, ?> bind, Heir heir, int room) {
    Wide outer = requireNonNull(wide);
    List<Name<?>> added = outer.wideTemplate().added;
    Environment.Editor inherited = outer.environment.edit();
    count(added.size());
    for (int i = 0; i < added.size(); i++) {
      inherited.remove(added.get(i));
    }
    return fill(bind, heir.template(), inherited, heir.slots(), heir.entries(), 0, room);
  }

  /** Opens an inner binder that lists all its entries. */
  private Object list(Bind<?, ?> bind, int room) {
    Closure inner = Binders.closure(bind);
    if (inner.size() == 0) {
      return bind;
    }
    if (inner instanceof Wide found) {
      List<Name<?>> slots = found.environment.slots();
      List<Object> old = found.environment.get(slots);
      return fill(
          bind, found.wideTemplate(), Environment.EMPTY.edit(), slots, old, inner.stamp, room);
    }
    return ((Binder) bind).another(inner.template, ((Narrow) inner).replace(this), stamp);
  }

  private Object fill(
      Bind<?, ?> bind,
      WideTemplate inner,
      Environment.Editor environment,
      List<Name<?>> slots,
      List<Object> old,
      int oldStamp,
      int room) {
    return entries(
        slots,
        old,
        room,
        opened -> {
          for (int i = 0; i < slots.size(); i++) {
            environment.put(slots.get(i), opened.get(i));
          }
          int newStamp = hasTerms(old) ? Clock.stamp() : stamp != 0 ? stamp : oldStamp;
          boolean exact = requireNonNull(wide).exact && ownAreNames();
          return Binders.like(bind, new Wide(inner, environment.build(), newStamp, exact));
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
