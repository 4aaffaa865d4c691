package dev.unbound.internal.store;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rec;
import dev.unbound.hooks.Case;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.ops.SetBinders;
import dev.unbound.internal.shape.AdaptedShape;
import dev.unbound.internal.shape.RecShell;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.shape.Shells;
import dev.unbound.internal.sharing.Sharing;
import dev.unbound.internal.walk.Task;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns a term into a graph of {@link Node}s and {@link Scope}s, opening each large template once.
 */
final class Opening extends Sharing {
  /** What the graph is for. */
  enum Purpose {
    /** It holds everything, and a record that is not syntax is a leaf. */
    STORING,
    /** It holds just what equality looks at, and every record is taken apart. */
    DIGEST
  }

  private enum Place {
    TERM,
    /** Names follow their binders, but a value that is not syntax is a leaf whatever it holds. */
    IGNORED,
    /** The engine does not look here, so no binder around it binds its names. */
    OPAQUE
  }

  /** Levels of recursion, below which the work goes on as tasks. */
  static final int ROOM = 64;

  /** A binder of fewer values is cheaper to open again than to note. */
  private static final int FEW = 64;

  private final Purpose purpose;
  private final Scopes scopes;
  private final Settler settler = new Settler();
  private final Repeats repeats = new Repeats(settler);
  private final Repeats opaqueRepeats = new Repeats(settler);
  private int layers;

  /** The values so far, leaving out those in binders that were noted. */
  private int unnoted;

  private Opening(Purpose purpose) {
    this.purpose = purpose;
    this.scopes = new Scopes(purpose == Purpose.DIGEST);
  }

  /** The part for a whole term. */
  static @Nullable Object of(@Nullable Object term, Purpose purpose) {
    return Task.run(new Opening(purpose).open(term, Place.TERM, 0, false, ROOM));
  }

  /** A part, or a task for it. A value that may have been made just now is not worth noting. */
  private @Nullable Object open(
      @Nullable Object value, Place place, int layer, boolean mayBeNew, int room) {
    unnoted++;
    if (value instanceof Name<?> name) {
      return scopes.use(name, place == Place.OPAQUE);
    }
    if (value instanceof Bind<?, ?> bind) {
      return binder(bind, BinderKind.BIND, null, place, room);
    }
    if (value == null || value instanceof String || value instanceof Integer) {
      return value;
    }
    Shape shape = place == Place.TERM ? Shapes.of(value) : Shapes.lenient(value);
    if (value instanceof RecShell recursive) {
      return binder(Shells.bind(recursive), BinderKind.TREC, null, place, room);
    }
    if (value instanceof SetShell set) {
      boolean keeps = Shells.form(set).keepsUnused;
      return binder(
          Shells.bind(set),
          keeps ? BinderKind.SET_KEEPING_UNUSED : BinderKind.SET,
          set,
          place,
          room);
    }
    boolean isLeaf =
        purpose == Purpose.DIGEST
            ? value instanceof Ignore<?>
                || (shape.kind == Shape.Kind.LEAF && !(value instanceof Record))
            : shape.kind == Shape.Kind.LEAF;
    if (isLeaf) {
      return value;
    }
    if (isShared() && recall(value, place, layer) instanceof Node known) {
      known.shared = true;
      return known;
    }
    if (shape instanceof RecordShape record) {
      @Nullable Object[] parts = record.parts(value);
      return record.variable == 0 && parts.length == 1 && parts[0] instanceof Name<?> name
          ? occurrence(value, record, scopes.use(name, place == Place.OPAQUE))
          : fill(new Node(value, record, true, false, parts), value, place, layer, room);
    }
    boolean lasting = !mayBeNew || shape instanceof AdaptedShape;
    return fill(split(value, shape), lasting ? value : null, place, layer, room);
  }

  private Occurrence occurrence(Object value, Shape shape, Variable variable) {
    count(1);
    Occurrence known = variable.occurrence;
    if (known == null || known.node.shape != shape) {
      known =
          new Occurrence(new Node(value, shape, true, false, new Object[] {variable}), variable);
      variable.occurrence = known;
    }
    return known;
  }

  /** A node whose parts are still values. */
  private Node split(Object value, Shape shape) {
    if (value instanceof Record record && (!shape.isContainer() || value instanceof Pair<?, ?>)) {
      return new Node(value, shape, true, false, Records.components(record));
    }
    if (shape.kind == Shape.Kind.UNORDERED) {
      scopes.passedUnordered();
    }
    @Nullable Object[] parts = shape.parts(value);
    Object label = shape.label(value);
    if (label != null) {
      parts = Arrays.copyOf(parts, parts.length + 1);
      parts[parts.length - 1] = label;
    }
    return new Node(value, shape, false, label != null, parts);
  }

  /** The node with parts in place of its values, or a task for it. */
  private Object fill(Node node, @Nullable Object value, Place place, int layer, int room) {
    int mark = count(node.parts.length + 1);
    for (int i = 0; i < node.parts.length; i++) {
      Object part = room > 0 ? part(node, i, place, layer, room - 1) : null;
      if (room == 0 || part instanceof Task) {
        Task rest =
            new Task(node.parts.length) {
              @Override
              protected @Nullable Object start(int step) {
                return part(node, step, place, layer, ROOM);
              }

              @Override
              protected void accept(int step, @Nullable Object result) {
                node.parts[step] = result;
              }

              @Override
              protected Object finish() {
                return leave(mark, node, value, place, layer);
              }
            };
        return part instanceof Task pending ? rest.resumedAt(i, pending) : rest;
      }
      node.parts[i] = part;
    }
    return leave(mark, node, value, place, layer);
  }

  private @Nullable Object part(Node node, int i, Place place, int layer, int room) {
    Shape shape = node.shape;
    Place inner = place;
    if (shape.kind == Shape.Kind.LEAF || i == node.children() || shape.role(i) == Case.LEAF) {
      inner = Place.OPAQUE;
    } else if (shape.kind == Shape.Kind.IGNORE && place == Place.TERM) {
      inner = Place.IGNORED;
    }
    return open(node.parts[i], inner, layer, node.isUnordered() || node.isAdapted(), room);
  }

  private Node leave(int mark, Node node, @Nullable Object value, Place place, int layer) {
    if (value != null && !isLight(mark)) {
      remember(mark, value, place, layer, node);
    }
    return node;
  }

  private Object binder(
      Bind<?, ?> bind, BinderKind kind, @Nullable SetShell set, Place place, int room) {
    Closure closure = settler.settled(bind);
    Repeats known = place == Place.OPAQUE ? opaqueRepeats : repeats;
    Repeats.Repeat repeat = known.find(closure);
    if (repeat != null) {
      count(closure.size());
      unnoted += closure.size();
      return scopes.repeat(repeat, place == Place.OPAQUE);
    }
    // The digest has a rule of its own for the order of a set's names.
    Closure ordered =
        set != null && purpose == Purpose.STORING
            ? settler.settled(SetBinders.ordered(set))
            : closure;
    Name<?>[] names = new Name<?>[ordered.template.binders.length];
    Scope scope = scopes.enter(kind, ordered.template.binders, names);
    Opener opener = new Opener(ordered, names);
    Inside inside = new Inside(scope, opener, place, known, closure);
    for (int step = 0; room > 0 && step < 2; step++) {
      Object part = inside.part(step, room - 1);
      if (part instanceof Task pending) {
        return inside.resumedAt(step, pending);
      }
      inside.accept(step, part);
    }
    return room > 0 ? inside.finish() : inside;
  }

  /** Opens a scope's pattern and then its body. */
  private final class Inside extends Task {
    private final Scope scope;
    private final Opener opener;
    private final Place place;
    private final Repeats known;
    private final Closure closure;
    private final int layer = ++layers;
    private final int before = unnoted;

    Inside(Scope scope, Opener opener, Place place, Repeats known, Closure closure) {
      super(2);
      this.scope = scope;
      this.opener = opener;
      this.place = place;
      this.known = known;
      this.closure = closure;
    }

    @Nullable Object part(int step, int room) {
      Object value = step == 0 ? pattern(opener, scope.kind) : body(opener, scope.kind);
      return open(value, place, layer, false, room);
    }

    @Override
    protected @Nullable Object start(int step) {
      return part(step, ROOM);
    }

    @Override
    protected void accept(int step, @Nullable Object part) {
      if (step == 0) {
        scope.pattern = part;
      } else {
        scope.body = part;
      }
    }

    @Override
    protected Object finish() {
      scopes.leave();
      if (unnoted - before >= FEW) {
        known.add(closure, scope);
        unnoted = before;
      }
      return scope;
    }
  }

  private static @Nullable Object pattern(Opener opener, BinderKind kind) {
    return switch (kind) {
      case BIND -> opener.pattern();
      case TREC -> requireNonNull(((Rec<?>) opener.pattern()).pattern());
      case SET, SET_KEEPING_UNUSED -> null;
    };
  }

  private static @Nullable Object body(Opener opener, BinderKind kind) {
    return kind == BinderKind.TREC ? null : opener.body();
  }
}
