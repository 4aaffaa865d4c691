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
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Closes one binder, whose inner binders are settled: turns the names of its layer, and those in
 * the inner binders' entries, into slots.
 */
final class Closer extends Replacer implements Layout.Filling {
  private final Numbering numbering = new Numbering();

  private Given given;
  private int place;
  private int flags;

  /** Goes up at each name, and at whatever else may hold one. */
  private int uses;

  /** Of the last variable, to save looking it up. */
  private @Nullable RecordShape variableCase;

  // The widest wide binder of the layer, as it was when chosen, and then what it became.
  private @Nullable Bind<?, ?> widest;
  private int widestPlace;
  private @Nullable Wide widestClosure;
  private @Nullable Heir heir;

  Closer(Given first) {
    given = first;
  }

  /**
   * The template gets {@code binders}. The layer's inner binders are on the stack, from {@code
   * from}.
   */
  Closure close(Given toClose, Name<?>[] binders, Inners inners, int from) {
    given = toClose;
    flags = toClose.arity() == 1 ? Template.SIMPLE : 0;
    heir = null;
    chooseHeir(inners, from);
    Layout layout = given.layout;
    Object pattern = layout == null ? null : layout.rebuild(this);
    place = given.terms();
    flags &= ~Template.USED;
    forget();
    Object body = apply(given.body, given.code);
    return numbering.finish(binders, pattern, body, given.code, flags, heir);
  }

  @Override
  public Name<?> binder(int index) {
    return Slots.of(index, Slots.OWN);
  }

  @Override
  public Object term(int index) {
    Layout layout = requireNonNull(given.layout);
    if (index == 0 || layout.seesBinders(index) || layout.seesBinders(index - 1)) {
      forget();
    }
    place = index;
    return apply(layout.term(index), null);
  }

  private void chooseHeir(Inners inners, int from) {
    Wide found = null;
    widest = null;
    for (int i = from; i < inners.size(); i++) {
      if (((Binder) inners.bind(i)).state instanceof Wide wide
          && wide.size() > (found == null ? 0 : found.size())) {
        found = wide;
        widest = inners.bind(i);
        widestPlace = inners.place(i);
      }
    }
    widestClosure = found;
    if (found == null) {
      numbering.start();
      return;
    }
    Environment.Outer outer = numbering.startFrom(found);
    for (int i = 0; i < given.arity(); i++) {
      if (given.resolve(given.binder(i), widestPlace) == i) {
        outer.bind(given.binder(i));
      }
    }
  }

  private Name<?> slotOf(Name<?> name, boolean bare) {
    uses++;
    int binder = given.resolve(name, place);
    if (binder < 0) {
      return numbering.slotOf(name, bare);
    }
    flags = (bare ? flags & ~Template.SIMPLE : flags) | Template.USED;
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
    if (variableCase == null || variableCase.family != node.getClass()) {
      variableCase = (RecordShape) Shapes.of(node);
    }
    return variableCase.sharedVariable(node, Slots.code(slot), slot);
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
  @SuppressWarnings("ReferenceEquality") // The heir is one very binder.
  protected Object binder(Bind<?, ?> bind, int room) {
    boolean inherits = widest == bind && widestPlace == place;
    Closure inner = inherits ? requireNonNull(widestClosure) : Binders.ifClosed(bind);
    if (inner == null || !inner.isSettled()) {
      // An adapter made it just now, and will make another for the opener.
      flags &= ~Template.SIMPLE;
      inner = new Settler().settled(bind);
    }
    flags |= inner.template.flags & Template.TERM_KEYS;
    if (inner.size() == 0) {
      return bind;
    }
    uses++;
    flags |= inner.template.flags & ~Template.LOCAL;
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
    return Binders.inside(bind, inner.template, codes);
  }

  private Object inherit(Bind<?, ?> bind, Wide wide, int room) {
    Environment.Outer outer = numbering.widen();
    return entries(
        outer.links,
        outer.linked,
        room,
        closed -> {
          flags |= hasTerms(closed) ? Template.UNRANKED : 0;
          heir = new Heir(wide.wideTemplate(), outer.links, closed);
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
          Environment environment = Environment.EMPTY.with(List.of(), slots, closed);
          return Binders.like(bind, new Wide(wide.wideTemplate(), environment, wide.stamp, true));
        });
  }

  @Override
  protected int @Nullable [] order(Shape.Unordered unordered) {
    return LeafOrder.ofKeys(unordered);
  }

  @Override
  protected Object parts(Shape shape, Object node, @Nullable Object[] parts, int room) {
    int risks = risks(shape, node, parts);
    if (risks == 0) {
      return super.parts(shape, node, parts, room);
    }
    flags |= (risks & Template.KEYED) == 0 ? 0 : Template.TERM_KEYS;
    boolean named = shape instanceof RecordShape record && parts[record.variable] != null;
    int before = uses + (named ? 1 : 0);
    return Task.then(
        super.parts(shape, node, parts, room),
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
