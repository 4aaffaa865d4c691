package dev.unbound.internal.ops;

import com.google.common.collect.Sets;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.pattern.Layout;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Task;
import dev.unbound.internal.walk.Walk;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rewrites in a pattern that stands outside any binder. Its names are not fresh, so one that the
 * rule brings in could be captured, and that is refused.
 */
final class PatternRewriter<S> extends Rewriter<S> {
  private final Layout layout;
  private final Set<Name<?>> binders;

  /** How many embedded terms have been passed. */
  private int passed;

  private boolean inTerm;

  /** What the rule has been given, or has made, in this term. Its names have been checked. */
  private Set<Object> checked = Sets.newIdentityHashSet();

  PatternRewriter(Rewriter<S> outer, Object pattern) {
    super(outer.type, outer.rule, outer.bottomUp);
    layout = Layout.of(pattern);
    binders = Set.copyOf(Arrays.asList(layout.binders()));
    open = 1;
  }

  @Override
  protected Object visit(Object value, int room) {
    if (inTerm) {
      return super.visit(value, room);
    }
    if (Layout.embeds(value)) {
      inTerm = true;
      checked = Sets.newIdentityHashSet();
      return Task.then(
          super.visit(value, room),
          mapped -> {
            inTerm = false;
            passed++;
            return mapped;
          });
    }
    if (Shapes.of(value).kind == Shape.Kind.UNORDERED) {
      return value;
    }
    passed += !bottomUp && type.isInstance(value) ? Layout.of(value).terms() : 0;
    return super.visit(value, room);
  }

  @Override
  protected Object apply(Object node) {
    Object result = super.apply(node);
    checked.add(node);
    if (result != node) {
      Set<Name<?>> brought = bindersIn(result, checked);
      if (!brought.isEmpty()) {
        brought.removeAll(bindersIn(node, Set.of()));
        brought.forEach(name -> checkNotCaptured(name, node));
      }
      checked.add(result);
    }
    return result;
  }

  private void checkNotCaptured(Name<?> name, Object node) {
    // A part of the pattern is in the scope of whatever any of its terms sees.
    int from = inTerm ? passed : passed - Layout.of(node).terms();
    if (IntStream.range(from, inTerm ? from + 1 : passed)
        .anyMatch(i -> layout.resolve(name, i) >= 0)) {
      throw new IllegalArgumentException(
          "The rule put in the name %s, which a binder of the pattern would capture. Use Patterns.freshen first; to use that binder on purpose, rewrite the embedded term itself."
              .formatted(name));
    }
  }

  /** The names of the binders that are free in a value, outside some parts of it. */
  private Set<Name<?>> bindersIn(Object value, Set<Object> skipped) {
    Set<Name<?>> found = new LinkedHashSet<>();
    new Walk() {
      @Override
      protected Object visit(Object part, int room) {
        // With no room, every part passes through here.
        return !skipped.isEmpty() && skipped.contains(part) ? part : super.visit(part, 0);
      }

      @Override
      protected Name<?> bare(Name<?> name) {
        if (binders.contains(name)) {
          found.add(name);
        }
        return name;
      }

      @Override
      protected Object binder(Bind<?, ?> bind, int room) {
        found.addAll(FreeNames.among(binders, FreeNames.of(bind)));
        return bind;
      }

      @Override
      protected boolean allowsPatterns() {
        return true;
      }
    }.any(value, 0);
    return found;
  }
}
