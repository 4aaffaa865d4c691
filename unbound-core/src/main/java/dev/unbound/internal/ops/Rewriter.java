package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.hooks.Case;
import dev.unbound.internal.Casts;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Parts;
import dev.unbound.internal.walk.Task;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Applies a user's rule to the nodes of one type, opening each binder on the way. The rule is to
 * see every occurrence, so nothing is shared. Tasks run in order, so a subclass may keep its state
 * in fields.
 */
public class Rewriter<S> {
  /** Little, to leave the thread's stack to a rule that recurses. */
  static final int ROOM = 16;

  final Class<S> type;
  final UnaryOperator<S> rule;

  /** Whether to go on below the nodes of that type. */
  final boolean bottomUp;

  /** How many binders are open. With none, a pattern's names are the caller's own. */
  protected int open;

  protected Rewriter(Class<S> type, UnaryOperator<S> rule, boolean bottomUp) {
    this.type = type;
    this.rule = requireNonNull(rule, "rule");
    this.bottomUp = bottomUp;
  }

  public static <S, T> T rewrite(Class<S> type, UnaryOperator<S> rule, T term) {
    Rewriter<S> rewriter = new Rewriter<>(Shapes.checkVisitable(type), rule, true);
    return Casts.restore(Task.run(rewriter.visit(term, ROOM)));
  }

  public static <S> S mapChildren(Class<S> type, UnaryOperator<S> rule, S node) {
    Shape shape = Shapes.of(node);
    shape.checkVisitable(type);
    requireNonNull(rule, "rule");
    return shape.isFlat() ? node : new Rewriter<>(type, rule, false).below(node, shape);
  }

  /** The node with what it holds mapped. */
  protected final S below(S node, Shape shape) {
    return Casts.restore(Task.run(parts(node, shape, false, ROOM)));
  }

  /** The mapped value, or a task for it. */
  protected Object visit(Object value, int room) {
    if (value instanceof Name<?>) {
      return value;
    }
    if (value instanceof Bind<?, ?> || value instanceof SetBind<?, ?>) {
      return under(value, open(value), room);
    }
    if (value instanceof Embed<?> embed && room > 0 && embed.term() != null) {
      // Every let has one, so it is spared the general way.
      Object term = visit(embed.term(), room - 1);
      return term instanceof Task
          ? Task.then(term, mapped -> embed(embed, mapped))
          : embed(embed, term);
    }
    boolean isNode = type.isInstance(value);
    return isNode && !bottomUp ? apply(value) : parts(value, Shapes.of(value), isNode, room);
  }

  private static Object embed(Embed<?> old, Object term) {
    return term == old.term() ? old : new Embed<>(term);
  }

  /** What a node becomes. */
  protected Object apply(Object node) {
    return requireNonNull(rule.apply(type.cast(node)), "The rule returned null.");
  }

  /** Opens a {@code Bind} or a {@code SetBind}. */
  protected Opened<?, ?> open(Object binder) {
    return binder instanceof Bind<?, ?> bind ? bind.unbind() : ((SetBind<?, ?>) binder).unbind();
  }

  /** What a binder becomes, given what its halves became. */
  protected Object close(Object binder, Opened<?, ?> opened, Object pattern, Object body) {
    return pattern == opened.pattern() && body == opened.body()
        ? binder
        : like(binder, pattern, body, Bind::of);
  }

  /** A binder of the same kind, on what {@code bind} makes. */
  protected static Object like(
      Object binder, Object pattern, Object body, BiFunction<Object, Object, Bind<?, ?>> bind) {
    return binder instanceof SetBind<?, ?> set
        ? SetBinders.around(set, Casts.restore(pattern), body, bind)
        : bind.apply(pattern, body);
  }

  /** Maps what a value holds, and then with {@code isNode} applies the rule to it. */
  protected Object parts(Object value, Shape shape, boolean isNode, int room) {
    if (shape.isFlat()) {
      return isNode ? apply(value) : value;
    }
    if (open == 0 && shape.scopes()) {
      return new PatternRewriter<>(this, value).parts(value, shape, false, room);
    }
    @Nullable Object[] parts = shape.parts(value);
    Shape.Unordered unordered = shape.unordered(value, parts);
    if (room <= 0 || unordered != null) {
      return rest(
          value, shape, parts, unordered == null ? null : Comparison.arrange(unordered), isNode);
    }
    boolean changed = false;
    for (int i = 0; i < parts.length; i++) {
      Object part = parts[i];
      Object mapped = part == null || shape.role(i) == Case.LEAF ? part : visit(part, room - 1);
      if (mapped instanceof Task pending) {
        return rest(value, shape, parts, null, isNode).resumedAt(i, pending, changed);
      }
      if (mapped != part) {
        parts[i] = mapped;
        changed = true;
      }
    }
    Object result = changed ? shape.make(value, parts) : value;
    return isNode ? apply(result) : result;
  }

  private Parts rest(
      Object value, Shape shape, @Nullable Object[] parts, int @Nullable [] order, boolean isNode) {
    return new Parts(shape, value, parts, order) {
      @Override
      protected Object map(Object part, char role) {
        return visit(part, ROOM);
      }

      @Override
      protected Object finish() {
        return isNode ? apply(super.finish()) : super.finish();
      }
    };
  }

  private Object under(Object binder, Opened<?, ?> opened, int room) {
    open++;
    Object pattern =
        room > 0
            ? visit(opened.pattern(), room - 1)
            : Task.later(() -> visit(opened.pattern(), ROOM));
    return pattern instanceof Task
        ? Task.then(pattern, mapped -> body(binder, opened, mapped, ROOM))
        : body(binder, opened, pattern, room);
  }

  private Object body(Object binder, Opened<?, ?> opened, Object pattern, int room) {
    Object body = visit(opened.body(), room - 1);
    return body instanceof Task
        ? Task.then(body, mapped -> leave(binder, opened, pattern, mapped))
        : leave(binder, opened, pattern, body);
  }

  private Object leave(Object binder, Opened<?, ?> opened, Object pattern, Object body) {
    open--;
    return close(binder, opened, pattern, body);
  }
}
