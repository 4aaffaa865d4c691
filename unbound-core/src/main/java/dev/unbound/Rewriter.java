package dev.unbound;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies a user's rule to the nodes of one type, opening each binder on the way. */
final class Rewriter<S> extends Walk {
  /** A top-down pass asks at every node. A refusal is thrown, and so is not remembered. */
  private static final ClassValue<Boolean> VISITABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          if (!GeneratedCode.isSyntax(type) && GeneratedCode.adaptedShape(type) == null) {
            throw new IllegalArgumentException(
                "Cannot visit the values of %s: expected a @Syntax type, one of its cases, or an adapted class."
                    .formatted(type.getName()));
          }
          return true;
        }
      };

  private final Class<S> type;
  private final UnaryOperator<S> rule;

  /** Whether to go on below the nodes of that type. */
  private final boolean bottomUp;

  private Rewriter(Class<S> type, UnaryOperator<S> rule, boolean bottomUp) {
    this.type = checkType(type);
    this.rule = requireNonNull(rule, "rule");
    this.bottomUp = bottomUp;
  }

  // Both start with no room, so that every value passes through begin, and a rule that recurses
  // has the thread's stack to itself.

  static <S, T> T rewrite(Class<S> type, UnaryOperator<S> rule, T term) {
    return new Rewriter<>(type, rule, true).any(term, 0);
  }

  static <S> S mapChildren(Class<S> type, UnaryOperator<S> rule, S node) {
    return Casts.restore(Task.complete(new Rewriter<>(type, rule, false).enter(node), 0));
  }

  /** Refuses a type whose values a walk might pass without seeing. */
  static <S> Class<S> checkType(Class<S> type) {
    VISITABLE.get(type);
    return type;
  }

  @Override
  @Nullable Object begin(@Nullable Object value) {
    if (!type.isInstance(value)) {
      return enter(value);
    }
    return bottomUp ? Task.then(enter(value), this::apply) : apply(value);
  }

  private Object apply(@Nullable Object node) {
    return requireNonNull(rule.apply(type.cast(requireNonNull(node))), "The rule returned null.");
  }

  private @Nullable Object enter(@Nullable Object value) {
    if (value instanceof SetBind<?, ?> set) {
      return under(set, set.unbind(), (names, body) -> set.around(Casts.restore(names), body));
    }
    return super.begin(value);
  }

  @Override
  Object binder(Bind<?, ?> bind) {
    return under(bind, bind.unbind(), Bind::of);
  }

  private Task under(Object binder, Opened<?, ?> opened, BiFunction<Object, Object, Object> bind) {
    return new Task() {
      private @Nullable Object pattern;

      @Override
      boolean step(@Nullable Object answer) {
        if (answer == null) {
          return ask(Rewriter.this, opened.pattern());
        }
        if (pattern == null) {
          pattern = answer;
          return ask(Rewriter.this, opened.body());
        }
        boolean same = pattern == opened.pattern() && answer == opened.body();
        return finish(same ? binder : bind.apply(pattern, answer));
      }
    };
  }

  @Override
  void unordered(Shape shape, @Nullable Object[] parts) {
    Comparison.arrange(parts);
  }

  @Override
  boolean allowsPatterns() {
    return true;
  }
}
