package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.internal.Casts;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Parts;
import dev.unbound.internal.walk.Task;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Applies a user's rule to the nodes of one type, opening each binder on the way. The rule is to
 * see every occurrence, so nothing is shared. All of it runs as tasks, which leaves the thread's
 * stack to a rule that recurses.
 */
public final class Rewriter<S> {
  private final Class<S> type;
  private final UnaryOperator<S> rule;

  /** Whether to go on below the nodes of that type. */
  private final boolean bottomUp;

  private Rewriter(Class<S> type, UnaryOperator<S> rule, boolean bottomUp) {
    this.type = Shapes.checkVisitable(type);
    this.rule = requireNonNull(rule, "rule");
    this.bottomUp = bottomUp;
  }

  public static <S, T> T rewrite(Class<S> type, UnaryOperator<S> rule, T term) {
    return Casts.restore(Task.run(new Rewriter<>(type, rule, true).visit(term)));
  }

  public static <S> S mapChildren(Class<S> type, UnaryOperator<S> rule, S node) {
    return Casts.restore(Task.run(new Rewriter<>(type, rule, false).enter(node, false)));
  }

  private Object visit(Object value) {
    boolean isNode = type.isInstance(value);
    return isNode && !bottomUp ? apply(value) : enter(value, isNode);
  }

  private Object apply(Object node) {
    return requireNonNull(rule.apply(type.cast(node)), "The rule returned null.");
  }

  /** Maps what the value holds, and then with {@code isNode} applies the rule to it. */
  private Object enter(Object value, boolean isNode) {
    if (value instanceof Name<?>) {
      return value;
    }
    if (value instanceof Bind<?, ?> bind) {
      return new Under(bind, bind.unbind());
    }
    if (value instanceof SetBind<?, ?> set) {
      return new Under(set, set.unbind());
    }
    Shape shape = Shapes.of(value);
    @Nullable Object[] parts = shape.parts(value);
    Shape.Unordered unordered = shape.unordered(value, parts);
    return new Parts(
        shape, value, parts, unordered == null ? null : Comparison.arrange(unordered)) {
      @Override
      protected Object map(Object part, char role) {
        return visit(part);
      }

      @Override
      protected Object finish() {
        return isNode ? apply(super.finish()) : super.finish();
      }
    };
  }

  /** Maps an opened binder's pattern and body, and binds them again if either changed. */
  private final class Under extends Task {
    private final Object binder;
    private Object pattern;
    private Object body;
    private boolean changed;

    Under(Object binder, Opened<?, ?> opened) {
      super(2);
      this.binder = binder;
      this.pattern = opened.pattern();
      this.body = opened.body();
    }

    @Override
    protected Object start(int step) {
      return visit(step == 0 ? pattern : body);
    }

    @Override
    protected void accept(int step, @Nullable Object result) {
      changed |= result != (step == 0 ? pattern : body);
      pattern = step == 0 ? requireNonNull(result) : pattern;
      body = step == 0 ? body : requireNonNull(result);
    }

    @Override
    protected Object finish() {
      if (!changed) {
        return binder;
      }
      return binder instanceof SetBind<?, ?> set
          ? SetBinders.around(set, Casts.restore(pattern), body)
          : Bind.of(pattern, body);
    }
  }
}
