package dev.unbound.internal.scope;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.hooks.Case;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.pattern.Layout;
import dev.unbound.internal.pattern.Place;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.shape.Shells;
import dev.unbound.internal.walk.Parts;
import dev.unbound.internal.walk.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens a term from left to right, and lists its nodes, binders and uses. */
final class TreeBuilder<S> {
  /** Levels of recursion, below which it goes on as tasks. */
  private static final int ROOM = 48;

  final List<TreeNode<S>> nodes = new ArrayList<>();
  final Map<Name<?>, Usage<S>> usages = new HashMap<>();
  final IdentityHashMap<Bind<?, ?>, Opened<?, ?>> opened = new IdentityHashMap<>();

  /** Whether one binder stands in two places. */
  boolean shared;

  private final Tree<S> tree;
  private final Class<S> type;

  /** The nearest node around, and the last of its binders so far. */
  private @Nullable TreeNode<S> node;

  private @Nullable Opening<S> latest;

  TreeBuilder(Tree<S> tree, Class<S> type) {
    this.tree = tree;
    this.type = type;
  }

  void read(S term) {
    Task.run(visit(term, Place.START, null, ROOM));
  }

  /**
   * Anything, or a task that will do the rest.
   *
   * @param pattern the opening whose pattern the value is part of, if any
   */
  private Object visit(Object value, Place place, @Nullable Opening<S> pattern, int room) {
    if (value instanceof Name<?> name) {
      if (pattern == null) {
        use(name);
      }
      return value;
    }
    if (room <= 0) {
      return Task.later(() -> visit(value, place, pattern, ROOM));
    }
    if (value instanceof Bind<?, ?> bind) {
      return binder(bind, bind.unbind(), place, room);
    }
    if (value instanceof SetBind<?, ?> set) {
      return binder(Shells.bind(set), set.unbind(), place, room);
    }
    Shape shape = Shapes.of(value);
    if (type.isInstance(value)) {
      return node(value, shape, place, pattern, room);
    }
    if (pattern == null) {
      shape.checkIsTerm();
    } else if (Layout.embeds(value)) {
      return embedded(value, shape, place, pattern, room);
    }
    return parts(value, shape, place, pattern, room);
  }

  private void use(Name<?> name) {
    Usage<S> usage = usages.get(name);
    if (usage == null) {
      usage = new Usage<>(null);
      usages.put(name, usage);
    }
    usage.usedBy(requireNonNull(node));
  }

  private Object node(
      Object value, Shape shape, Place place, @Nullable Opening<S> pattern, int room) {
    TreeNode<S> made = new TreeNode<>(tree, type.cast(value), node, nodes.size(), place.binders);
    Opening<S> parentsLatest = latest;
    if (node != null) {
      node.childCount++;
    }
    nodes.add(made);
    node = made;
    latest = null;
    Object rest = parts(value, shape, place.fromNode(), pattern, room);
    return rest instanceof Task
        ? Task.then(rest, done -> leave(made, parentsLatest))
        : leave(made, parentsLatest);
  }

  private Object leave(TreeNode<S> left, @Nullable Opening<S> parentsLatest) {
    left.end = nodes.size();
    node = left.parent;
    latest = parentsLatest;
    return left;
  }

  private Object embedded(Object value, Shape shape, Place place, Opening<S> pattern, int room) {
    int bound = 2 * place.nextTerm();
    pattern.terms[bound] = nodes.size();
    Place inside = place.inside(value, shape);
    return Task.then(
        value instanceof Embed<?> embed
            ? visit(requireNonNull(embed.term()), inside, null, room - 1)
            : parts(value, shape, inside, null, room),
        done -> {
          pattern.terms[bound + 1] = nodes.size();
          return done;
        });
  }

  private Object binder(Bind<?, ?> bind, Opened<?, ?> halves, Place place, int room) {
    shared |= opened.put(bind, halves) != null;
    Opening<S> opening = new Opening<>(requireNonNull(node), halves);
    Layout layout = opening.layout;
    List<Name<?>> names = opening.names();
    if (latest == null) {
      opening.holder.openings = opening;
    } else {
      latest.next = opening;
    }
    latest = opening;
    for (int i = 0; i < names.size(); i++) {
      usages.put(names.get(i), new Usage<>(opening));
    }
    Object rest =
        layout == null
            ? opening
            : visit(halves.pattern(), place.pattern(layout, names), opening, room - 1);
    return rest instanceof Task
        ? Task.then(rest, done -> body(opening, place.body(names), ROOM))
        : body(opening, place.body(names), room);
  }

  private Object body(Opening<S> opening, Place place, int room) {
    opening.bodyFrom = nodes.size();
    return Task.then(
        visit(opening.opened.body(), place, null, room - 1),
        done -> {
          opening.bodyTo = nodes.size();
          return done;
        });
  }

  private Object parts(
      Object value, Shape shape, Place outside, @Nullable Opening<S> around, int room) {
    @Nullable Object[] parts = shape.parts(value);
    Shape.Unordered unordered = shape.unordered(value, parts);
    int[] order = unordered == null ? null : Comparison.arrange(unordered);
    Place place = outside.inside(value, shape);
    Opening<S> pattern = place.isInPattern() ? around : null;
    for (int step = 0; step < parts.length; step++) {
      int i = order == null ? step : order[step];
      Object part = parts[i];
      if (part != null
          && shape.role(i) != Case.LEAF
          && visit(part, place, pattern, room - 1) instanceof Task pending) {
        return step == parts.length - 1
            ? pending
            : rest(value, shape, parts, order, place, pattern).resumedAt(step, pending);
      }
    }
    return value;
  }

  private Task rest(
      Object value,
      Shape shape,
      @Nullable Object[] parts,
      int @Nullable [] order,
      Place place,
      @Nullable Opening<S> pattern) {
    return new Parts(shape, value, parts, order) {
      @Override
      protected Object map(Object part, char role) {
        return visit(part, place, pattern, ROOM);
      }

      @Override
      protected Object finish() {
        return value;
      }
    };
  }
}
