package dev.unbound.examples.common;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs an evaluator whose waiting work is on the heap. A deep Java stack is slow to collect and to
 * unwind, so a recursion that never ends would take long to refuse.
 *
 * <p>A rule returns at once what one of these methods gives it.
 *
 * @param <V> the type of values
 */
public final class Machine<V> {
  /** A piece of work, which gives the next. */
  public interface Step {
    Step take();
  }

  private final Fuel fuel;
  private final Deque<Function<V, Step>> waiting = new ArrayDeque<>();
  private @Nullable V result;

  public Machine(Fuel fuel) {
    this.fuel = fuel;
  }

  public V run(Step first) {
    result = null;
    Step step = first;
    while (result == null) {
      step = step.take();
    }
    return result;
  }

  /** Hands a value to the work that waits for it. */
  public Step done(V value) {
    return () -> waiting.isEmpty() ? finish(value) : waiting.pop().apply(value);
  }

  private Step finish(V value) {
    result = value;
    return done(value);
  }

  /** Works out a value, and goes on with it. */
  public Step then(Step first, Function<V, Step> next) {
    waiting.push(next);
    return first;
  }

  /** Works out a value for each item from left to right, and goes on with them all. */
  public <T> Step all(List<T> items, Function<T, Step> each, Function<List<V>, Step> next) {
    return rest(items, each, new ArrayList<>(items.size()), next);
  }

  private <T> Step rest(
      List<T> items, Function<T, Step> each, List<V> values, Function<List<V>, Step> next) {
    if (values.size() == items.size()) {
      return () -> next.apply(values);
    }
    return then(
        () -> each.apply(items.get(values.size())),
        value -> {
          values.add(value);
          return rest(items, each, values, next);
        });
  }

  /** Refuses a call if too much work is waiting already. */
  public void call(Position at) {
    fuel.requireDepth(waiting.size(), at);
  }
}
