package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.pattern.Layout;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Outline;
import dev.unbound.internal.walk.Task;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Does the work that binders have put off, once, and for the inner ones first. A given binder is
 * closed. A narrow closure with terms for entries, or a name twice, is opened and closed again. A
 * wide one just reads the names of its terms, unless they may drop uses.
 *
 * <p>One settler serves one operation, so that closures that are alike get one result.
 */
public final class Settler {
  private @Nullable Closer closer;
  private @Nullable Levels levels;
  private @Nullable Map<Closure, Closure> reclosed;

  public Closure settled(Binder bind) {
    return (Closure) requireNonNull(Task.run(settle(bind, 0)));
  }

  /** The closure, settled unless it {@link Closure#knows} enough without. */
  public Closure knowing(Binder bind, long oldest) {
    Closure closure = Binders.ifClosed(bind);
    return closure != null && closure.knows(oldest) ? closure : settled(bind);
  }

  /** Settles the binders in the layer of a term. */
  void settleAll(Object term) {
    bindersIn(term).forEach(this::settled);
  }

  static List<Bind<?, ?>> bindersIn(Object term) {
    List<Object> items = Outline.of(term);
    items.removeIf(item -> item instanceof Name<?>);
    return Casts.restore(items);
  }

  /** The settled closure, or a task for it. The binder holds no name from {@code level} on. */
  private Object settle(Binder bind, int level) {
    if (bind.state instanceof Given given) {
      return close(bind, given, given.plainNames(), level);
    }
    Closure closure = Binders.closure(bind);
    if (closure.isSettled()) {
      return closure;
    }
    if (closure instanceof Wide wide) {
      return wide.exact ? read(bind, wide, level) : reclose(bind, wide, level);
    }
    Narrow names = ((Narrow) closure).asNames();
    return names != null ? install(bind, names) : reclose(bind, closure, level);
  }

  private static Closure install(Binder bind, Closure closure) {
    Binders.settleAs(bind, closure);
    return closure;
  }

  private Object close(Binder bind, Given given, Name<?>[] binders, int level) {
    Closing closing = new Closing(bind, given, binders, level, Inners.of(given));
    return closing.inners.isEmpty() ? closing.finish() : closing;
  }

  /** Settles the binders in a layer, and then closes it. */
  private final class Closing extends Task {
    private final Binder bind;
    private final Given given;
    private final Name<?>[] binders;
    private final int level;
    private final List<Closer.Inner> inners;

    Closing(Binder bind, Given given, Name<?>[] binders, int level, List<Closer.Inner> inners) {
      super(inners.size());
      this.bind = bind;
      this.given = given;
      this.binders = binders;
      this.level = level;
      this.inners = inners;
    }

    @Override
    protected Object start(int i) {
      return settle(inners.get(i).bind(), level);
    }

    @Override
    protected Object finish() {
      if (closer == null) {
        closer = new Closer();
      }
      return install(bind, closer.close(given, binders, inners));
    }
  }

  private Object reclose(Binder bind, Closure closure, int level) {
    if (levels == null || reclosed == null) {
      levels = new Levels();
      reclosed = new HashMap<>();
    }
    Levels pool = levels;
    Map<Closure, Closure> results = reclosed;
    Closure known = results.get(closure);
    if (known != null) {
      return install(bind, known);
    }
    Template template = closure.template;
    Name<?>[] names = pool.from(level, template.binders.length);
    int below = level + names.length;
    Opener opener =
        template.has(Template.UNRANKED) ? new Reopener(closure, names) : new Opener(closure, names);
    Object closed =
        Task.each(
            opener instanceof Reopener first ? first.innerBinders() : List.<Bind<?, ?>>of(),
            inner -> settle(inner, below),
            () -> {
              Layout layout =
                  template.pattern == null
                      ? null
                      : new OpenedLayout(opener.pattern(), names, pool, level);
              Object body = opener.body();
              Given given =
                  new Given(layout == null ? names[0] : null, layout, body, Shapes.codeOf(body));
              return close(bind, given, template.binders, below);
            });
    return Task.then(
        closed,
        result -> {
          results.put(closure, (Closure) result);
          return result;
        });
  }

  private Object read(Binder bind, Wide wide, int level) {
    Environment.Editor environment = wide.environment.edit();
    return Task.each(
        wide.environment.unreadSlots(),
        slot -> read(slot, wide.environment.get(slot), environment, level),
        () ->
            install(
                bind, new Wide(wide.wideTemplate(), environment.buildRead(), wide.stamp, true)));
  }

  private Object read(Name<?> slot, Object term, Environment.Editor environment, int level) {
    if (RecordShape.nameOrValue(term) instanceof Name<?> name) {
      environment.put(slot, name);
      return slot;
    }
    List<Object> items = Outline.of(term);
    return new Task(items.size()) {
      private final Set<Name<?>> names = new HashSet<>();

      @Override
      protected Object start(int i) {
        return items.get(i) instanceof Binder inner ? settle(inner, level) : items.get(i);
      }

      @Override
      protected void accept(int i, @Nullable Object found) {
        names.addAll(
            found instanceof Closure inner
                ? inner.names()
                : List.of((Name<?>) requireNonNull(found)));
      }

      @Override
      protected Object finish() {
        environment.putRead(slot, term, List.copyOf(names));
        return slot;
      }
    };
  }
}
