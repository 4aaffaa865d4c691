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
import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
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
  private static final Layout NO_NAMES = Layout.of(List.of());

  private @Nullable Inners inners;
  private @Nullable Closer closer;
  private Specialiser.@Nullable Shared shared;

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
    Narrow narrow = ((Narrow) closure).withNames();
    if (narrow.unsettledSlots() == 0) {
      return install(bind, new Narrow(narrow.template, narrow.entries, 0));
    }
    return shared().gaveUp || narrow.template.has(Specialiser.REFUSED)
        ? reclose(bind, narrow, level)
        : specialise(bind, narrow, level);
  }

  private Specialiser.Shared shared() {
    shared = shared == null ? new Specialiser.Shared() : shared;
    return shared;
  }

  private Object specialise(Binder bind, Narrow narrow, int level) {
    IdentityHashMap<Object, Closure> values = shared().values;
    return Task.each(
        narrow.entries(),
        entry -> {
          if (entry instanceof Name<?> || values.containsKey(entry)) {
            return entry;
          }
          Given given = new Given(null, NO_NAMES, entry, Shapes.codeOf(entry));
          return Task.then(
              settle(Binders.like(bind, given), level),
              value -> {
                values.put(entry, (Closure) value);
                return value;
              });
        },
        () -> {
          Narrow result =
              shared().gaveUp ? null : Specialiser.attempt(shared(), narrow, level, Walk.ROOM);
          return result != null ? install(bind, result) : reclose(bind, narrow, level);
        });
  }

  private static Closure install(Binder bind, Closure closure) {
    Binders.settleAs(bind, closure);
    return closure;
  }

  private Object close(Binder bind, Given given, Name<?>[] binders, int level) {
    inners = inners == null ? new Inners() : inners;
    Inners stack = inners;
    int from = stack.size();
    stack.push(given);
    if (stack.size() == from) {
      return closeLayer(bind, given, binders, stack, from);
    }
    return new Task(stack.size() - from) {
      @Override
      protected Object start(int i) {
        return settle(stack.bind(from + i), level);
      }

      @Override
      protected Object finish() {
        return closeLayer(bind, given, binders, stack, from);
      }
    };
  }

  private Closure closeLayer(Binder bind, Given given, Name<?>[] binders, Inners stack, int from) {
    closer = closer == null ? new Closer(given) : closer;
    Closure closure = closer.close(given, binders, stack, from);
    stack.popTo(from);
    return install(bind, closure);
  }

  private Object reclose(Binder bind, Closure closure, int level) {
    Levels pool = shared().levels;
    Map<Closure, Closure> results = shared().results;
    Closure known = results.get(closure);
    if (known != null) {
      return install(bind, known);
    }
    Template template = closure.template;
    Name<?>[] names = pool.from(level, template.binders.length);
    int below = level + names.length;
    Opener opener =
        template.has(Template.UNRANKED) ? new Reopener(closure, names) : new Opener(closure, names);
    Object pending =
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
        pending,
        result -> {
          results.put(closure, (Closure) result);
          return result;
        });
  }

  private Object read(Binder bind, Wide wide, int level) {
    List<Name<?>> slots = wide.environment.unreadSlots();
    List<Object> read = new ArrayList<>();
    return Task.each(
        wide.environment.get(slots),
        term -> Task.then(read(term, level), read::add),
        () ->
            install(
                bind,
                new Wide(
                    wide.wideTemplate(), wide.environment.read(slots, read), wide.stamp, true)));
  }

  /** What an environment is to keep for a term, or a task for it. */
  private Object read(Object term, int level) {
    if (RecordShape.nameOrValue(term) instanceof Name<?> name) {
      return name;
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
        return new Environment.Read(term, List.copyOf(names));
      }
    };
  }
}
