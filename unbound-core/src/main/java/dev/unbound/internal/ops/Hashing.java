package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.hooks.Case;
import dev.unbound.hooks.Derived;
import dev.unbound.hooks.Hasher;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.walk.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A hash that agrees with alpha-equivalence: the {@link Polynomial} of a term's tokens in
 * pre-order. This class gives the tokens of a layer, and {@link BinderHashing} those of a binder.
 *
 * <p>A method that takes room appends to the frame's sum and returns anything, or returns a task
 * that will append the rest.
 */
public final class Hashing extends Hasher {
  static final int ROOM = 64;

  /**
   * Where a value is being hashed.
   *
   * @param sum what it is appended to
   * @param base the level of the first own slot of the template that holds it
   * @param level how many names are bound around it
   */
  record Frame(Polynomial sum, int base, int level) {
    Frame apart() {
      return new Frame(new Polynomial(0), base, level);
    }
  }

  private record Token(int hash) {}

  private final BinderHashing binders = new BinderHashing(this);

  /** Where the generated code that is running appends. */
  private Frame frame = new Frame(new Polynomial(0), 0, 0);

  /**
   * Generated code cannot wait for a task. So from the first, what it gives is queued: tasks,
   * tokens and values. Runs of it inside one another share this stack, each from its own start.
   */
  private final List<@Nullable Object> queue = new ArrayList<>();

  private int queueStart;

  private Hashing() {}

  public static int of(@Nullable Object term) {
    Hashing hashing = new Hashing();
    Frame root = hashing.frame;
    Task.run(hashing.add(term, root, ROOM));
    return root.sum.toHash();
  }

  Object add(@Nullable Object value, Frame at, int room) {
    if (value instanceof Name<?> name) {
      binders.addValue(name, at, at.sum.here());
      at.sum.addToken(0);
      return at;
    }
    if (room <= 0) {
      return Task.later(() -> add(value, at, ROOM));
    }
    if (value instanceof Bind<?, ?> bind) {
      return binders.add(bind, at, room);
    }
    if (value instanceof Embed<?> embed) {
      at.sum.addToken(1);
      return add(embed.term(), at, room - 1);
    }
    Shape shape = Shapes.of(value);
    if (value == null || shape.kind == Shape.Kind.LEAF || shape.kind == Shape.Kind.IGNORE) {
      at.sum.addToken(hashOf(value));
      return at;
    }
    if (value instanceof SetShell set) {
      return binders.add(set, at, room);
    }
    if (isShared()) {
      return once(value, at, apart -> parts(value, shape, apart, room));
    }
    return shape instanceof RecordShape record
        ? add(value, record.code, at, room)
        : parts(value, shape, at, room);
  }

  /** Hashes a node apart if it is met again, and after that appends the same. */
  Object once(Object node, Frame at, Function<Frame, Object> hash) {
    Object known = recall(node, null, at.level);
    if (known instanceof Polynomial run) {
      at.sum.append(run);
      return at;
    }
    int mark = count(0);
    int noted = noted();
    Frame into = known == null ? at : at.apart();
    return Task.then(
        hash.apply(into),
        done -> {
          if (known != null) {
            remember(mark, node, null, at.level, into.sum);
            at.sum.append(into.sum);
          } else if (!isLight(mark) || noted() != noted) {
            remember(mark, node, null, at.level, node);
          }
          return at;
        });
  }

  /** The same for a record, given its generated code. */
  Object add(Object node, Derived code, Frame at, int room) {
    if (isShared()) {
      return add(node, at, room);
    }
    Frame outer = frame;
    int outerStart = queueStart;
    int mark = count(0);
    frame = at;
    queueStart = queue.size();
    boolean generated = code.hash(node, this, room);
    int left = queue.size() - queueStart;
    frame = outer;
    queueStart = outerStart;
    if (left == 0) {
      return generated ? at : parts(node, Shapes.of(node), at, room);
    }
    if (left == 1 && queue.get(queue.size() - 1) instanceof Task) {
      return requireNonNull(queue.remove(queue.size() - 1));
    }
    List<@Nullable Object> queued = queue.subList(queue.size() - left, queue.size());
    Object rest = new Row(node, null, queued.toArray(), at, mark);
    queued.clear();
    return rest;
  }

  @Override
  public boolean any(@Nullable Object value, int room) {
    if (queue.size() > queueStart || room <= 0) {
      queue.add(value);
    } else if (add(value, frame, room) instanceof Task rest) {
      queue.add(rest);
    }
    return true;
  }

  @Override
  public boolean token(int hash) {
    if (queue.size() > queueStart) {
      queue.add(new Token(hash));
    } else {
      frame.sum.addToken(hash);
    }
    return true;
  }

  @Override
  public boolean leaf(@Nullable Object value) {
    return token(hashOf(value));
  }

  @Override
  public boolean leave(int mark, Object node) {
    note(mark, node, frame);
    return true;
  }

  private void note(int mark, Object node, Frame at) {
    if (!isLight(mark) && !isShared()) {
      remember(mark, node, null, at.level, node);
    }
  }

  private Object parts(Object node, Shape shape, Frame at, int room) {
    @Nullable Object[] parts = shape.parts(node);
    Row row = new Row(node, shape, parts, at, count(parts.length));
    at.sum.addToken(
        shape.seed
            + (shape instanceof RecordShape ? 0 : 31 * parts.length + hashOf(shape.label(node))));
    for (int i = 0; i < parts.length; i++) {
      if (row.part(i, room - 1) instanceof Task rest) {
        return row.resumedAt(i, rest);
      }
    }
    return row.finish();
  }

  /** Appends the parts of a node; or, with no shape, what its generated code queued. */
  private final class Row extends Task {
    private final Object node;
    private final @Nullable Shape shape;
    private final @Nullable Object[] parts;
    private final Frame at;
    private final int mark;

    Row(Object node, @Nullable Shape shape, @Nullable Object[] parts, Frame at, int mark) {
      super(parts.length);
      this.node = node;
      this.shape = shape;
      this.parts = parts;
      this.at = at;
      this.mark = mark;
    }

    @Override
    protected Object start(int i) {
      return parts[i] instanceof Task rest ? rest : part(i, ROOM);
    }

    Object part(int i, int room) {
      Object part = parts[i];
      if (part instanceof Token || (shape != null && shape.role(i) == Case.LEAF)) {
        at.sum.addToken(part instanceof Token token ? token.hash : hashOf(part));
        return at;
      }
      return shape != null && shape.kind == Shape.Kind.UNORDERED
          ? element(shape, part, at, room)
          : add(part, at, room);
    }

    @Override
    protected Object finish() {
      if (shape != null && shape.kind == Shape.Kind.UNORDERED) {
        at.sum.addToken(0);
      }
      note(mark, node, at);
      return at;
    }
  }

  private Object element(Shape container, @Nullable Object part, Frame at, int room) {
    Frame apart = at.apart();
    apart.sum.keyedByTerms =
        container.family == Map.class && Shapes.of(container.keyOf(part)).kind != Shape.Kind.LEAF;
    return Task.then(
        add(part, apart, room),
        done -> {
          at.sum.addElement(apart.sum);
          return at;
        });
  }

  private static int hashOf(@Nullable Object leaf) {
    // An enum's own hash differs from run to run.
    return leaf instanceof Enum<?> constant ? constant.name().hashCode() : Objects.hashCode(leaf);
  }
}
