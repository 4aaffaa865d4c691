package dev.unbound.internal.name;

import dev.unbound.internal.Casts;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * A {@link NameMap} that is another with some changes, made only when it is first read. Down a nest
 * of binders most such maps never are. A race only repeats work.
 */
public final class LazyMap<V> {
  private record Pending<V>(LazyMap<V> base, Consumer<NameMap.Editor<V>> changes) {}

  /**
   * A {@code NameMap}, or else {@code Pending}. One field, so that a reader sees one or the other.
   */
  private Object state;

  private LazyMap(Object state) {
    this.state = state;
    VarHandle.storeStoreFence();
  }

  public static <V> LazyMap<V> of(NameMap<V> map) {
    return new LazyMap<>(map);
  }

  public LazyMap<V> with(Consumer<NameMap.Editor<V>> changes) {
    return new LazyMap<>(new Pending<>(this, changes));
  }

  public NameMap<V> get() {
    return state instanceof NameMap<?> map ? Casts.<NameMap<V>>restore(map) : make();
  }

  /** Every map on the way keeps its result, so that reading them in any order is linear. */
  private NameMap<V> make() {
    Deque<LazyMap<V>> maps = new ArrayDeque<>();
    Deque<Pending<V>> steps = new ArrayDeque<>();
    LazyMap<V> next = this;
    while (next.state instanceof Pending<?> pending) {
      Pending<V> step = Casts.restore(pending);
      maps.push(next);
      steps.push(step);
      next = step.base;
    }
    NameMap<V> made = next.get();
    for (Pending<V> step : steps) {
      NameMap.Editor<V> editor = made.edit();
      step.changes.accept(editor);
      made = editor.build();
      maps.pop().state = made;
    }
    return made;
  }
}
