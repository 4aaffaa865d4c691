package dev.unbound.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose steps may be further tasks, run on the heap so that nesting has no limit. A method
 * that gives a value "or a task for it" leaves the choice of stack to its caller, who either
 * returns it as a step of another task or calls {@link #run}.
 */
public abstract class Task {
  private @Nullable Task caller;
  private @Nullable Task awaited;
  private int next;
  private int steps;

  protected Task(int steps) {
    this.steps = steps;
  }

  /** The result of a step, or a task for it. */
  protected abstract @Nullable Object start(int step);

  /** Takes the result of a step, before the next is started. */
  protected void accept(int step, @Nullable Object result) {}

  /** The result of the whole, or a task for it. */
  protected abstract @Nullable Object finish();

  /** Skips the remaining steps. */
  protected final void stop() {
    steps = 0;
  }

  /**
   * This task, taking over a loop that began by recursion and whose step has given a task. So only
   * the nodes on the way to a deep one need tasks.
   */
  public final Task resumedAt(int step, Task pending) {
    next = step;
    awaited = pending;
    return this;
  }

  /** The result of a task. Anything else is its own result. */
  public static @Nullable Object run(@Nullable Object pending) {
    return pending instanceof Task task ? drive(task) : pending;
  }

  private static @Nullable Object drive(Task first) {
    Task task = first;
    while (true) {
      boolean more = task.next < task.steps;
      Task receiver = more ? task : task.caller;
      Object result =
          task.awaited != null ? task.awaited : more ? task.start(task.next) : task.finish();
      task.awaited = null;
      if (result instanceof Task callee) {
        callee.caller = receiver;
        task = callee;
      } else if (receiver == null) {
        return result;
      } else {
        receiver.accept(receiver.next++, result);
        task = receiver;
      }
    }
  }

  /** What {@code next} makes of a value, or a task for that if the value is itself pending. */
  public static Object then(Object pending, UnaryOperator<Object> next) {
    if (!(pending instanceof Task)) {
      return next.apply(pending);
    }
    return new Task(1) {
      private Object value = pending;

      @Override
      protected Object start(int step) {
        return value;
      }

      @Override
      protected void accept(int step, @Nullable Object result) {
        value = requireNonNull(result);
      }

      @Override
      protected Object finish() {
        return next.apply(value);
      }
    };
  }

  /** A task for what a supplier gives, which is called with the thread's stack unwound. */
  public static Object later(Supplier<Object> work) {
    // One step that does nothing, since a task with none would be run at once.
    return each(List.of(work), step -> step, work);
  }

  /** Does something for each item, which may be a task, and then gives what {@code last} does. */
  public static <T> Object each(List<T> items, Function<T, Object> step, Supplier<Object> last) {
    if (items.isEmpty()) {
      return last.get();
    }
    return new Task(items.size()) {
      @Override
      protected Object start(int i) {
        return step.apply(items.get(i));
      }

      @Override
      protected Object finish() {
        return last.get();
      }
    };
  }
}
