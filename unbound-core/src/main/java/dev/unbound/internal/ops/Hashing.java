package dev.unbound.internal.ops;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.hooks.Case;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Narrow;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.binder.Wide;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.shape.Shells;
import dev.unbound.internal.sharing.Sharing;
import dev.unbound.internal.walk.Task;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash that agrees with alpha-equivalence: the {@link Polynomial} of a term's tokens in
 * pre-order. Narrow templates keep theirs. A wide binder is opened, and keeps its hash only if it
 * is closed or outermost.
 */
public final class Hashing extends Sharing {
  private static final int BINDER = Bind.class.getName().hashCode();

  private final Settler settler = new Settler();
  private final Levels levels = new Levels();

  private Hashing() {}

  public static int of(@Nullable Object term) {
    Polynomial sum = new Polynomial();
    Task.run(new Hashing().add(term, sum, 0));
    return sum.toHash();
  }

  /** Appends a value that lies under {@code level} bound names, or returns a task that will. */
  private Object add(@Nullable Object value, Polynomial sum, int level) {
    if (value instanceof Name<?> name) {
      sum.addName(name, levels);
      return sum;
    }
    if (value instanceof Bind<?, ?> bind) {
      return binder(bind, sum, level);
    }
    Shape shape = Shapes.of(value);
    if (value == null || shape.kind == Shape.Kind.LEAF || shape.kind == Shape.Kind.IGNORE) {
      sum.addToken(leaf(value));
      return sum;
    }
    if (shape.kind == Shape.Kind.SET_BIND) {
      return setBinder((SetShell) value, sum, level);
    }
    if (appendKnown(value, sum, level)) {
      return sum;
    }
    @Nullable Object[] parts = shape.parts(value);
    Row row = new Row(value, shape, parts, sum, level, level);
    row.run.addToken(shape.seed + 31 * parts.length + leaf(shape.label(value)));
    return row;
  }

  private boolean appendKnown(Object value, Polynomial sum, int level) {
    if (recall(value, null, level) instanceof Polynomial known) {
      sum.append(known);
      return true;
    }
    return false;
  }

  /** The order of its names is not to be relied on where it may follow the names around it. */
  private Object setBinder(SetShell set, Polynomial sum, int level) {
    Polynomial run = new Polynomial();
    // A key may be made anew each time, so it is the binder that is remembered.
    Closure closure = settler.settled(Shells.bind(set));
    return Task.then(
        appendKnown(closure, run, level)
            ? run
            : new Row(closure, null, new Object[] {SetBinders.key(set)}, run, level, level),
        done -> {
          if (run.keyedByTerms) {
            sum.appendShape(run);
          } else {
            sum.append(run);
          }
          return sum;
        });
  }

  private Object binder(Bind<?, ?> bind, Polynomial sum, int level) {
    Closure closure = settler.settled(bind);
    Template template = closure.template;
    if (closure instanceof Wide wide && wide.size() > 0) {
      return level == 0 ? outermost(wide, sum) : open(wide, sum, level);
    }
    if (template.hashed instanceof Polynomial known) {
      return append(known, closure, sum, level);
    }
    Polynomial run = new Polynomial();
    return Task.then(
        closure instanceof Wide wide
            ? open(wide, run, 0)
            : contents(template, template, template.pattern, template.body, run, 0),
        done -> {
          template.hashed = run;
          return append(run, closure, sum, level);
        });
  }

  private Object append(Polynomial template, Closure closure, Polynomial sum, int level) {
    if (closure instanceof Narrow narrow) {
      sum.append(template, narrow, level, levels);
    } else {
      sum.appendClosed(template, level);
    }
    return sum;
  }

  private Object outermost(Wide wide, Polynomial sum) {
    Polynomial run = wide.hashed instanceof Polynomial known ? known : new Polynomial();
    return Task.then(
        run == wide.hashed ? run : open(wide, run, 0),
        done -> {
          wide.hashed = run;
          sum.append(run);
          return sum;
        });
  }

  private Object open(Wide wide, Polynomial sum, int level) {
    if (appendKnown(wide, sum, level)) {
      return sum;
    }
    Template template = wide.template;
    Opener opener = new Opener(wide, levels.from(level, template.binders.length));
    Object pattern = template.pattern == null ? null : opener.pattern();
    return contents(wide, template, pattern, opener.body(), sum, level);
  }

  private Object contents(
      Object key,
      Template template,
      @Nullable Object pattern,
      Object body,
      Polynomial sum,
      int level) {
    int token = BINDER;
    for (Name<?> binder : template.binders) {
      token += Names.mix(1, Names.stem(binder).sort.hash);
    }
    @Nullable Object[] parts = pattern == null ? new Object[] {body} : new Object[] {pattern, body};
    Row row = new Row(key, null, parts, sum, level, level + template.binders.length);
    row.run.addToken(token);
    return row;
  }

  private static int leaf(@Nullable Object value) {
    // An enum's own hash differs from run to run.
    return value instanceof Enum<?> constant ? constant.name().hashCode() : Objects.hashCode(value);
  }

  /** Appends the parts of a node, or a binder's pattern and body. */
  private final class Row extends Task {
    private final Object node;
    private final @Nullable Shape shape;
    private final @Nullable Object[] parts;
    private final Polynomial sum;
    private final int level;
    private final int innerLevel;
    private final int mark;
    private final int noted = noted();

    /** The sum itself, unless the node's own hash is to be remembered. */
    final Polynomial run;

    Row(
        Object node,
        @Nullable Shape shape,
        @Nullable Object[] parts,
        Polynomial sum,
        int level,
        int innerLevel) {
      super(parts.length);
      this.node = node;
      this.shape = shape;
      this.parts = parts;
      this.sum = sum;
      this.level = level;
      this.innerLevel = innerLevel;
      this.mark = count(parts.length);
      this.run = isShared() ? new Polynomial() : sum;
    }

    @Override
    protected Object start(int i) {
      if (shape != null && shape.kind == Shape.Kind.UNORDERED) {
        return element(shape, parts[i]);
      }
      if (shape != null && shape.role(i) == Case.LEAF) {
        run.addToken(leaf(parts[i]));
        return run;
      }
      return add(parts[i], run, innerLevel);
    }

    private Object element(Shape container, @Nullable Object part) {
      Polynomial element = new Polynomial();
      element.keyedByTerms =
          container.family == Map.class && Shapes.of(container.keyOf(part)).kind != Shape.Kind.LEAF;
      return Task.then(
          add(part, element, innerLevel),
          done -> {
            run.addElement(element);
            return run;
          });
    }

    @Override
    protected Object finish() {
      if (shape != null && shape.kind == Shape.Kind.UNORDERED) {
        run.addToken(0);
      }
      if (run != sum) {
        remember(mark, node, null, level, run);
        sum.append(run);
      } else if (!isShared() && (!isLight(mark) || (node instanceof Closure && noted() != noted))) {
        remember(mark, node, null, level, node);
      }
      return sum;
    }
  }
}
