package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.pattern.Layout;
import dev.unbound.internal.shape.LeafOrder;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Task;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Closes one binder, whose inner binders are settled: turns the names of its layer, and those in
 * the inner binders' entries, into slots.
 */
final class Closer extends Replacer {
  /** A binder in the layer, and the place where it stands: see {@link Given#at}. */
  record Inner(Bind<?, ?> bind, int place) {}

  private final Numbering numbering = new Numbering();

  private Given given = new Given(null, null, "", null);
  private int place;
  private int flags;

  /** Goes up at each name, and at whatever else may hold one. */
  private int uses;

  // The widest wide binder of the layer, as it was when chosen, and then what it became.
  private @Nullable Inner widest;
  private @Nullable Wide widestClosure;
  private List<Name<?>> links = List.of();
  private @Nullable Heir heir;

  /** The template gets the given names for its binders. */
  Closure close(Given toClose, Name<?>[] binders, List<Inner> inners) {
    given = toClose;
    flags = 0;
    heir = null;
    chooseHeir(inners);
    Layout layout = given.layout;
    Object pattern = null;
    if (layout != null) {
      Object[] terms = new Object[layout.terms.length];
      for (place = 0; place < terms.length; place++) {
        if (place == 0 || layout.seesBinders(place) || layout.seesBinders(place - 1)) {
          forget();
        }
        terms[place] = apply(layout.terms[place], null);
      }
      pattern = layout.rebuild(i -> Slots.of(i, Slots.OWN), terms);
    }
    place = given.terms();
    flags &= ~Template.USED;
    forget();
    Object body = apply(given.body, given.code);
    return numbering.finish(given, binders, pattern, body, flags, heir);
  }

  private void chooseHeir(List<Inner> inners) {
    Wide found = null;
    widest = null;
    for (int i = 0; i < inners.size(); i++) {
      Inner inner = inners.get(i);
      if (((Binder) inner.bind).state instanceof Wide wide
          && wide.size() > (found == null ? 0 : found.size())) {
        found = wide;
        widest = inner;
      }
    }
    widestClosure = found;
    if (found == null || widest == null) {
      numbering.start();
      return;
    }
    Name<?>[] names = given.names();
    Collection<Name<?>> slots = names.length == 1 ? new ArrayList<>(2) : new LinkedHashSet<>();
    for (int i = 0; i < names.length; i++) {
      if (given.resolve(names[i], widest.place) == i) {
        found.environment.addSlotsHolding(names[i], slots);
      }
    }
    links = List.copyOf(slots);
    numbering.startFrom(found, links);
  }

  private Name<?> slotOf(Name<?> name, boolean bare) {
    uses++;
    int binder = given.resolve(name, place);
    if (binder < 0) {
      return numbering.slotOf(name, bare);
    }
    flags |= Template.USED;
    return Slots.of(binder, Slots.OWN);
  }

  @Override
  protected Name<?> variable(Name<?> name) {
    return slotOf(name, false);
  }

  @Override
  protected Name<?> bare(Name<?> name) {
    return slotOf(name, true);
  }

  @Override
  protected Object occurrence(Object node, Name<?> name) {
    Name<?> slot = slotOf(name, false);
    return ((RecordShape) Shapes.of(node)).sharedVariable(node, Slots.code(slot), slot);
  }

  @Override
  protected boolean replaces(Name<?> name) {
    return false;
  }

  @Override
  protected void skipped() {
    uses++;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    boolean inherits = widest != null && widest.bind == bind && widest.place == place;
    Closure inner = inherits ? requireNonNull(widestClosure) : Binders.closure(bind);
    if (!inner.isSettled()) {
      // An adapter made it just now.
      inner = new Settler().settled(bind);
    }
    if (inner.size() == 0) {
      return bind;
    }
    uses++;
    flags |= inner.template.flags & ~Template.USED;
    if (inner instanceof Wide wide) {
      return inherits ? inherit(bind, wide, room) : list(bind, wide, room);
    }
    Narrow narrow = (Narrow) inner;
    byte[] codes = new byte[narrow.size()];
    for (int i = 0; i < codes.length; i++) {
      int code = Slots.code(slotOf(narrow.name(i), inner.template.isBare(i)));
      if (code < 0) {
        return ((Binder) bind).another(inner.template, narrow.replace(this), 0);
      }
      codes[i] = (byte) code;
    }
    return ((Binder) bind).another(inner.template, codes, 0);
  }

  private Object inherit(Bind<?, ?> bind, Wide wide, int room) {
    return entries(
        links,
        wide.environment.get(links),
        room,
        closed -> {
          flags |= hasTerms(closed) ? Template.UNRANKED : 0;
          heir = new Heir(wide.wideTemplate(), links, List.copyOf(closed));
          return Binders.like(bind, heir);
        });
  }

  /** A wide binder that is not the heir lists all its entries. */
  private Object list(Bind<?, ?> bind, Wide wide, int room) {
    numbering.widen();
    List<Name<?>> slots = wide.environment.slots();
    return entries(
        slots,
        wide.environment.get(slots),
        room,
        closed -> {
          flags |= hasTerms(closed) ? Template.UNRANKED : 0;
          Environment.Editor environment = Environment.EMPTY.edit();
          for (int i = 0; i < slots.size(); i++) {
            environment.put(slots.get(i), closed.get(i));
          }
          return Binders.like(
              bind, new Wide(wide.wideTemplate(), environment.build(), wide.stamp, true));
        });
  }

  @Override
  protected int @Nullable [] order(Shape.Unordered unordered) {
    return LeafOrder.ofKeys(unordered);
  }

  @Override
  protected Object parts(Shape shape, Object node, @Nullable Object[] parts, int room) {
    int risks = risks(shape, node, parts);
    Object task = super.parts(shape, node, parts, room);
    if (risks == 0) {
      return task;
    }
    boolean named = shape instanceof RecordShape record && parts[record.variable] != null;
    int before = uses + (named ? 1 : 0);
    return Task.then(
        task,
        closed -> {
          flags |= uses == before ? 0 : risks;
          return closed;
        });
  }

  /** The flags that a template gets if it has names under such a node. */
  private static int risks(Shape shape, Object node, @Nullable Object[] parts) {
    if (shape instanceof RecordShape record) {
      return record.annotated ? Template.DROPS : 0;
    }
    int risks = shape.kind == Shape.Kind.IGNORE ? Template.IGNORES : 0;
    Shape.Unordered unordered = shape.unordered(node, parts);
    if (unordered == null || LeafOrder.ofKeys(unordered) != null) {
      return risks;
    }
    for (Object element : unordered.elements()) {
      if (Shapes.lenient(unordered.shape().keyOf(element)).kind != Shape.Kind.LEAF) {
        risks |= Template.DROPS | (unordered.shape().family == Map.class ? Template.KEYED : 0);
      }
    }
    return risks | Template.UNRANKED;
  }

  @Override
  protected boolean allowsPatterns() {
    return given.layout instanceof OpenedLayout && place == 0;
  }
}
