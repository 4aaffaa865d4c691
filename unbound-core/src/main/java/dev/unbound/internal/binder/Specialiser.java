package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.hooks.Derived;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.shape.LeafOrder;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Walk;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settles a narrow closure in one walk from template to template, where opening and closing again
 * take three. It recurses into the inner binders, and gives up on a deep nest or a wide result. No
 * template involved may have a flag for sets or for dropped uses.
 */
final class Specialiser extends Walk {
  /** The flags of templates that it cannot take. */
  static final int REFUSED = Template.UNRANKED | Template.DROPS;

  /** The levels of recursion that an inner binder counts for. */
  private static final int BINDER_ROOM = 3;

  /** What the walks of one settler share. */
  static final class Shared {
    final Levels levels = new Levels();
    final Map<Closure, Closure> results = new HashMap<>();

    /** Each term among the entries, as the body of a settled binder of no names. */
    final IdentityHashMap<Object, Closure> values = new IdentityHashMap<>(4);

    /** Once set, no more is attempted, so that a deep nest wastes one descent. */
    boolean gaveUp;
  }

  /** The template that is being made. */
  private static final class Layer {
    final Numbering numbering = new Numbering();
    final int level;
    final int arity;
    int flags;

    Layer(int level, Template old) {
      this.level = level;
      this.arity = old.binders.length;
      this.flags = old.flags;
    }
  }

  private final Shared shared;
  private final Layer layer;
  private final Narrow source;

  /** For each slot, what its first use became. */
  private final @Nullable Object[] mapped;

  /** A bit for each slot whose entry is a term, or a name that an earlier slot has too. */
  private final int unsettled;

  private Specialiser(Shared shared, Layer layer, Narrow source) {
    this.shared = shared;
    this.layer = layer;
    this.source = source;
    this.mapped = new Object[source.size()];
    this.unsettled = source.unsettledSlots();
  }

  /** The settled closure, or null. It holds no name from {@code level} on. */
  static @Nullable Narrow attempt(Shared shared, Narrow source, int level, int room) {
    if (shared.results.get(source) instanceof Narrow known) {
      return known;
    }
    Template old = source.template;
    Layer layer = new Layer(level, old);
    Specialiser walk = new Specialiser(shared, layer, source);
    Object pattern = old.pattern == null ? null : walk.apply(old.pattern, null, room);
    Object body = walk.apply(old.body, old.code, room);
    Derived code = body.getClass() == old.body.getClass() ? old.code : Shapes.codeOf(body);
    if (!shared.gaveUp
        && layer.numbering.finish(old.binders, pattern, body, code, layer.flags, null)
            instanceof Narrow result) {
      shared.results.put(source, result);
      return result;
    }
    shared.gaveUp = true;
    return null;
  }

  /** The slot or the term that takes the place of a slot. */
  private Object map(Name<?> slot) {
    Slots.check(slot);
    if (Slots.isOwn(slot)) {
      return slot;
    }
    int index = Slots.index(slot);
    Object known = mapped[index];
    if (known == null) {
      Object entry = source.entries[index];
      known =
          entry instanceof Name<?> name
              ? layer.numbering.slotOf(name, Slots.isBare(slot))
              : place(entry);
      mapped[index] = known;
    }
    return known;
  }

  private Object place(Object term) {
    if (!(shared.values.get(term) instanceof Narrow value) || value.template.has(REFUSED)) {
      shared.gaveUp = true;
      return term;
    }
    layer.flags |= value.template.flags & ~Template.LOCAL;
    return new Specialiser(shared, layer, value)
        .apply(value.template.body, value.template.code, ROOM / 4);
  }

  @Override
  protected Object occurrence(Object node, Name<?> slot) {
    Object result = map(slot);
    return result instanceof Name<?> other && !other.equals(slot)
        ? ((RecordShape) Shapes.of(node)).sharedVariable(node, Slots.code(other), other)
        : result;
  }

  @Override
  protected boolean replaces(Name<?> slot) {
    return !Slots.isOwn(slot) && !(source.entries[Slots.index(slot)] instanceof Name<?>);
  }

  @Override
  protected Name<?> bare(Name<?> slot) {
    return (Name<?>) map(slot);
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int left) {
    byte[] codes = Binders.codes(bind);
    if (codes == null || shared.gaveUp) {
      shared.gaveUp |= !(((Binder) bind).state instanceof Closure inner && inner.size() == 0);
      return bind;
    }
    Template inner = Binders.template(bind);
    for (byte code : codes) {
      if ((code & Slots.OWN) == 0 && (unsettled >>> (code & (Slots.OWN - 1)) & 1) != 0) {
        return specialise(bind, inner, codes, left - BINDER_ROOM);
      }
    }
    byte[] moved = new byte[codes.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = (byte) Slots.code((Name<?>) map(Slots.ofCode(codes[i])));
    }
    return Arrays.equals(moved, codes) ? bind : Binders.inside(bind, inner, moved);
  }

  private Object specialise(Bind<?, ?> bind, Template inner, byte[] codes, int left) {
    Object[] entries = new Object[codes.length];
    for (int i = 0; i < entries.length; i++) {
      Name<?> slot = Slots.ofCode(codes[i]);
      int index = Slots.index(slot);
      entries[i] =
          Slots.isOwn(slot) ? shared.levels.from(layer.level + index, 1)[0] : source.entries[index];
    }
    Narrow instance = new Narrow(inner, entries, source.stamp);
    Narrow result =
        instance.unsettledSlots() == 0
            ? instance
            : left <= 0 ? null : attempt(shared, instance, layer.level + layer.arity, left);
    if (result == null) {
      shared.gaveUp = true;
      return bind;
    }
    layer.flags |= result.template.flags & ~Template.LOCAL;
    if (result.size() == 0) {
      return Binders.like(bind, result);
    }
    byte[] moved = new byte[result.size()];
    for (int i = 0; i < moved.length; i++) {
      int level = shared.levels.of(result.name(i));
      Name<?> slot =
          level >= layer.level
              ? Slots.of(level - layer.level, Slots.OWN)
              : layer.numbering.slotOf(result.name(i), result.template.isBare(i));
      moved[i] = (byte) Slots.code(slot);
    }
    return Binders.inside(bind, result.template, moved);
  }

  @Override
  protected int @Nullable [] order(Shape.Unordered unordered) {
    return LeafOrder.ofKeys(unordered);
  }

  @Override
  protected boolean allowsPatterns() {
    return true;
  }
}
