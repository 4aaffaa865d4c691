package dev.unbound.internal.store;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.internal.Casts;
import dev.unbound.internal.walk.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each part of a term a result, children first and from left to right, at any depth. What is
 * shared is folded once for each numbering of its free names.
 *
 * @param <R> a result, which must not be a name. Those for names are compared by {@code equals}.
 */
public abstract class Fold<R> {
  private record Instance(Scope scope, List<Object> meanings) {}

  /** The results for the shared nodes in one layer, while its variables keep their meanings. */
  private static final class Layer {
    @Nullable IdentityHashMap<Node, Object> results;
  }

  private final Map<Instance, Object> instances = new HashMap<>();

  protected Fold() {}

  protected abstract R leaf(@Nullable Object value);

  protected abstract R free(Name<?> name);

  /** For the bound name with this number, and with the sort and text of {@code like}. */
  protected abstract R bound(int number, Name<?> like);

  /** Takes a result for each part, in a list that it may keep. */
  protected abstract R node(Node node, List<R> parts);

  /** Takes the result for a null leaf where the kind has no pattern, or no body. */
  protected abstract R binder(BinderKind kind, List<R> names, R pattern, R body);

  /** The result for a whole term, with all that storing it needs. */
  public final R fold(@Nullable Object term) {
    return foldPart(Opening.of(term, Opening.Purpose.STORING));
  }

  final R foldPart(@Nullable Object part) {
    return Casts.restore(Task.run(visit(part, new Layer(), Opening.ROOM)));
  }

  /** A scope's variables, in the order to number them; or null if they have none. */
  @Nullable List<Variable> order(Scope scope) {
    return scope.own;
  }

  /** The result for a scope whose variables have no order. */
  R unordered() {
    return leaf(null);
  }

  /** The parts to visit. */
  @Nullable Object[] parts(Node node) {
    return node.parts;
  }

  /** The result for one use of a variable. */
  Object use(Object meaning) {
    return meaning instanceof Name<?> name ? requireNonNull(free(name)) : meaning;
  }

  /** Whether nothing more need be visited. */
  boolean isDone() {
    return false;
  }

  /** A result, or a task for it. */
  private Object visit(@Nullable Object part, Layer layer, int room) {
    if (isDone()) {
      return requireNonNull(leaf(null));
    }
    if (part instanceof Variable variable) {
      return use(variable.meaning);
    }
    if (part instanceof Node node) {
      Object known = node.shared && layer.results != null ? layer.results.get(node) : null;
      return known != null ? known : visitParts(node, layer, room);
    }
    if (part instanceof Occurrence occurrence) {
      return occurrence(occurrence, layer);
    }
    if (part instanceof Scope scope) {
      return scope.free == null ? inside(scope, room) : instance(scope, scope.free);
    }
    if (part instanceof Renamed renamed) {
      return instance(renamed.scope(), renamed.variables());
    }
    return requireNonNull(leaf(part));
  }

  @SuppressWarnings("ReferenceEquality") // Missing an equal meaning only repeats a little work.
  private Object occurrence(Occurrence occurrence, Layer layer) {
    Object meaning = occurrence.variable.meaning;
    if (occurrence.fold != this || occurrence.meaning != meaning) {
      occurrence.result = visitParts(occurrence.node, layer, 1);
      occurrence.fold = this;
      occurrence.meaning = meaning;
    }
    return requireNonNull(occurrence.result);
  }

  private Object visitParts(Node node, Layer layer, int room) {
    @Nullable Object[] parts = parts(node);
    List<R> results = new ArrayList<>(parts.length);
    for (int i = 0; i < parts.length; i++) {
      Object result = room > 0 ? visit(parts[i], layer, room - 1) : null;
      if (result == null || result instanceof Task) {
        Task rest =
            new Task(parts.length) {
              @Override
              protected Object start(int step) {
                return visit(parts[step], layer, Opening.ROOM);
              }

              @Override
              protected void accept(int step, @Nullable Object done) {
                results.add(Casts.<R>restore(done));
              }

              @Override
              protected Object finish() {
                return leave(node, results, layer);
              }
            };
        return result instanceof Task pending ? rest.resumedAt(i, pending) : rest;
      }
      results.add(Casts.<R>restore(result));
    }
    return leave(node, results, layer);
  }

  private Object leave(Node node, List<R> results, Layer layer) {
    Object result = requireNonNull(node(node, results));
    if (node.shared) {
      layer.results = layer.results == null ? new IdentityHashMap<>() : layer.results;
      layer.results.put(node, result);
    }
    return result;
  }

  private Object instance(Scope scope, List<Variable> variables) {
    Instance instance = new Instance(scope, meanings(variables));
    Object known = instances.get(instance);
    if (known != null) {
      return known;
    }
    List<Variable> free = requireNonNull(scope.free);
    List<Object> before = meanings(free);
    assign(free, instance.meanings);
    return Task.then(
        inside(scope, 0),
        result -> {
          assign(free, before);
          instances.put(instance, result);
          return result;
        });
  }

  private Object inside(Scope scope, int room) {
    List<Variable> order = order(scope);
    if (order == null) {
      return requireNonNull(unordered());
    }
    Inside inside = new Inside(scope, order);
    for (int step = 0; room > 0 && step < 2; step++) {
      Object result = inside.part(step, room - 1);
      if (result instanceof Task pending) {
        return inside.resumedAt(step, pending);
      }
      inside.accept(step, result);
    }
    return room > 0 ? inside.finish() : inside;
  }

  private static List<Object> meanings(List<Variable> variables) {
    List<Object> meanings = new ArrayList<>(variables.size());
    variables.forEach(variable -> meanings.add(variable.meaning));
    return meanings;
  }

  private static void assign(List<Variable> variables, List<Object> meanings) {
    for (int i = 0; i < variables.size(); i++) {
      variables.get(i).meaning = meanings.get(i);
    }
  }

  private final class Inside extends Task {
    private final Scope scope;
    private final Layer layer = new Layer();
    private final List<R> names;
    private @Nullable Object pattern;
    private @Nullable Object body;

    Inside(Scope scope, List<Variable> order) {
      super(2);
      this.scope = scope;
      this.names = new ArrayList<>(scope.own.size());
      for (Variable variable : order) {
        R name = bound(scope.base + names.size(), variable.name);
        variable.meaning = requireNonNull(name);
        names.add(name);
      }
    }

    Object part(int step, int room) {
      return visit(step == 0 ? scope.pattern : scope.body, layer, room);
    }

    @Override
    protected Object start(int step) {
      return part(step, Opening.ROOM);
    }

    @Override
    protected void accept(int step, @Nullable Object result) {
      if (step == 0) {
        pattern = result;
      } else {
        body = result;
      }
    }

    @Override
    protected Object finish() {
      return requireNonNull(
          binder(scope.kind, names, Casts.<R>restore(pattern), Casts.<R>restore(body)));
    }
  }
}
