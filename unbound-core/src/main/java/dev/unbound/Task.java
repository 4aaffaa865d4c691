package dev.unbound;

import dev.unbound.hooks.Derived;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A step of a {@link Walk} that needs other values mapped first, written to run on either stack.
 */
abstract class Task {
  private @Nullable Task caller;
  private @Nullable Walk walk;
  private @Nullable Derived code;

  /** What is asked for, and in the end the result. */
  private @Nullable Object value;

  /**
   * Carries on with the answer to the last request, which is null the first time. Ends by returning
   * {@link #ask}, {@link #await} or {@link #finish}.
   */
  abstract boolean step(@Nullable Object answer);

  /** Requests a value as mapped by a walk. */
  final boolean ask(Walk mapper, @Nullable Object child) {
    return ask(mapper, child, null);
  }

  /** The same, quicker where the value's generated code is known. */
  final boolean ask(Walk mapper, @Nullable Object child, @Nullable Derived childCode) {
    walk = mapper;
    code = childCode;
    value = child;
    return true;
  }

  /** Requests the result of a task. Anything else is its own result. */
  final boolean await(@Nullable Object pending) {
    walk = null;
    value = pending;
    return true;
  }

  final boolean finish(@Nullable Object result) {
    value = result;
    return false;
  }

  /** Runs a task to its end, recursing at most {@code room} levels. Anything else is returned. */
  static @Nullable Object complete(@Nullable Object pending, int room) {
    if (!(pending instanceof Task task)) {
      return pending;
    }
    return room > 0 ? task.recurse(room - 1) : task.iterate();
  }

  private @Nullable Object recurse(int room) {
    Object answer = null;
    while (step(answer)) {
      if (walk == null) {
        answer = complete(value, room);
      } else {
        answer =
            (code == null || value == null) ? walk.any(value, room) : code.map(value, walk, room);
      }
    }
    return value;
  }

  private @Nullable Object iterate() {
    Task task = this;
    Object answer = null;
    while (task != null) {
      if (task.step(answer)) {
        answer = task.walk == null ? task.value : task.walk.begin(task.value);
        if (answer instanceof Task callee) {
          callee.caller = task;
          task = callee;
          answer = null;
        }
      } else {
        answer = task.value;
        task = task.caller;
      }
    }
    return answer;
  }

  /** Feeds the result of {@code pending} to {@code next}, which may return a further task. */
  static Task then(@Nullable Object pending, Function<@Nullable Object, @Nullable Object> next) {
    return new Task() {
      private int phase;

      @Override
      boolean step(@Nullable Object answer) {
        return switch (phase++) {
          case 0 -> await(pending);
          case 1 -> await(next.apply(answer));
          default -> finish(answer);
        };
      }
    };
  }

  /** Settles a binder, and then hands it to the walk again. */
  static Task afterSettling(Bind<?, ?> bind, Walk walk) {
    return then(bind.settling(), settled -> walk.binder(bind));
  }
}
