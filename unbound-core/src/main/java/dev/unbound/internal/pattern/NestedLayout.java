package dev.unbound.internal.pattern;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Shift;
import dev.unbound.hooks.Case;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout of any pattern. */
final class NestedLayout extends Layout {
  // The steps of a program. One that is not negative makes a node like the next operand, from that
  // many of the latest results.
  private static final int BINDER = -1;
  private static final int EMBED = -2;
  private static final int IGNORE = -3;
  private static final int LEAF = -4;

  /** A node whose parts are being read. */
  private static final class Visit {
    final Object node;
    final Shape shape;
    final @Nullable Object[] parts;
    final int firstBinder;

    /** The binders that terms here see, and those that binders here may shadow. */
    final @Nullable Scope visible;

    final @Nullable Scope earlier;
    final @Nullable Visit parent;
    final boolean inRecord;
    int next;

    Visit(
        Object node,
        Shape shape,
        int firstBinder,
        @Nullable Scope visible,
        @Nullable Scope earlier,
        @Nullable Visit parent) {
      this.node = node;
      this.shape = shape;
      this.parts = shape.parts(node);
      this.firstBinder = firstBinder;
      this.visible = visible;
      this.earlier = earlier;
      this.parent = parent;
      this.inRecord = shape instanceof RecordShape || (parent != null && parent.inRecord);
    }
  }

  private final Name<?>[] binders;
  private final Object[] terms;

  /** Builds the pattern, in postfix order. */
  private final ImmutableIntArray program;

  private final List<@Nullable Object> operands;

  private final @Nullable Scope[] visibleTo;
  private final @Nullable Scope[] shadowableBy;
  private final Positions positions;

  private NestedLayout(Reader reader) {
    binders = reader.binders.toArray(new Name<?>[0]);
    terms = reader.terms.toArray();
    program = reader.program.build();
    operands = reader.operands;
    visibleTo = reader.visibleTo.toArray(new Scope[0]);
    shadowableBy = reader.shadowableBy.toArray(new Scope[0]);
    reader.scopes.forEach(Scope::link);
    positions = new Positions(binders);
  }

  static Layout read(Object pattern) {
    return new NestedLayout(new Reader(pattern));
  }

  @Override
  public int arity() {
    return binders.length;
  }

  @Override
  public Name<?> binder(int index) {
    return binders[index];
  }

  @Override
  public int terms() {
    return terms.length;
  }

  @Override
  public Object term(int index) {
    return terms[index];
  }

  @Override
  public void checkLinear() {
    for (int i = 1; positions.mayRepeat() && i < binders.length; i++) {
      int previous = positions.last(binders[i], 0, i);
      if (previous >= 0 && resolve(binders[i], shadowableBy[i]) != previous) {
        throw new IllegalArgumentException(
            "The pattern binds %s twice. Only a later part of a Rebind or Telescope may shadow a name; for a wildcard use Name.fresh."
                .formatted(binders[i]));
      }
    }
  }

  @Override
  public boolean seesBinders(int term) {
    return visibleTo[term] != null;
  }

  @Override
  public int resolve(Name<?> name, int term) {
    return term == terms.length
        ? positions.last(name, 0, binders.length)
        : resolve(name, visibleTo[term]);
  }

  private int resolve(Name<?> name, @Nullable Scope innermost) {
    Scope scope = innermost;
    while (scope != null) {
      int position = positions.last(name, scope.from, scope.to);
      if (position >= 0) {
        return position;
      }
      scope = positions.last(name, scope.spanFrom, scope.spanTo) < 0 ? scope.jump : scope.outer;
    }
    return -1;
  }

  @Override
  public Object rebuild(Filling filling) {
    List<@Nullable Object> stack = new ArrayList<>();
    Iterator<@Nullable Object> operand = operands.iterator();
    int binder = 0;
    int term = 0;
    for (int i = 0; i < program.length(); i++) {
      stack.add(
          switch (program.get(i)) {
            case BINDER -> filling.binder(binder++);
            case EMBED -> new Embed<>(filling.term(term++));
            case IGNORE -> filling.term(term++);
            case LEAF -> operand.next();
            default -> make(requireNonNull(operand.next()), program.get(i), stack);
          });
    }
    return requireNonNull(stack.get(0));
  }

  private static Object make(Object original, int count, List<@Nullable Object> stack) {
    @Nullable Object[] parts = new Object[count];
    for (int i = count - 1; i >= 0; i--) {
      parts[i] = stack.remove(stack.size() - 1);
    }
    return Shapes.of(original).make(original, parts);
  }

  /** Reads a pattern from left to right, on an explicit stack. */
  private static final class Reader {
    final List<Name<?>> binders = new ArrayList<>();
    final List<@Nullable Scope> shadowableBy = new ArrayList<>();
    final List<Object> terms = new ArrayList<>();
    final List<@Nullable Scope> visibleTo = new ArrayList<>();
    final ImmutableIntArray.Builder program = ImmutableIntArray.builder();
    final List<@Nullable Object> operands = new ArrayList<>();
    final List<Scope> scopes = new ArrayList<>();
    private @Nullable Visit top;

    Reader(Object pattern) {
      read(pattern, null, null);
      for (Visit visit = top; visit != null; visit = top) {
        if (visit.next < visit.parts.length) {
          readPart(visit, visit.next++);
        } else {
          if (visit.shape.kind == Shape.Kind.REC) {
            requireNonNull(visit.visible).to = binders.size();
          }
          emit(visit.parts.length, visit.node);
          top = visit.parent;
        }
      }
    }

    private void readPart(Visit visit, int i) {
      Object part = visit.parts[i];
      Shape.Kind kind = visit.shape.kind;
      if (part == null || visit.shape.role(i) == Case.LEAF) {
        emit(LEAF, part);
      } else if (kind == Shape.Kind.SHIFT) {
        if (!(part instanceof Embed<?> || part instanceof Shift<?>)) {
          throw new IllegalArgumentException(
              "A Shift must hold an Embed or a Shift, but holds a "
                  + part.getClass().getName()
                  + ".");
        }
        read(part, visit.visible == null ? null : visit.visible.outer, visit.earlier);
      } else if (i > 0 && (kind == Shape.Kind.REBIND || kind == Shape.Kind.TELESCOPE)) {
        Scope visible = scope(visit.visible, visit.firstBinder);
        read(
            part,
            visible,
            visit.earlier == visit.visible ? visible : scope(visit.earlier, visit.firstBinder));
      } else {
        read(part, visit.visible, visit.earlier);
      }
    }

    private void read(Object node, @Nullable Scope visible, @Nullable Scope earlier) {
      Shape shape = Shapes.of(node);
      int first = binders.size();
      switch (shape.kind) {
        case LEAF -> emit(LEAF, node);
        case NAME -> {
          binders.add((Name<?>) node);
          shadowableBy.add(earlier);
          program.add(BINDER);
        }
        case EMBED -> readTerm(((Embed<?>) node).term(), EMBED, visible);
        case IGNORE -> readTerm(node, IGNORE, visible);
        case BIND, SET_BIND, TREC ->
            throw new IllegalArgumentException(
                "Found a "
                    + shape.family.getSimpleName()
                    + " in a pattern. It is a term: wrap it in an Embed.");
        case UNORDERED -> readUnordered(node, shape);
        case REC -> top = new Visit(node, shape, first, scope(visible, first), earlier, top);
        default -> top = new Visit(node, shape, first, visible, earlier, top);
      }
    }

    /** Inside a larger pattern, a set or map of leaves is a leaf. */
    private void readUnordered(Object node, Shape shape) {
      if (top == null || Snapshot.holdsSyntax(node)) {
        throw new IllegalArgumentException(
            "Found a "
                + shape.family.getSimpleName()
                + " in a pattern, but binders need an order. Use a List, or SetBind.");
      }
      emit(LEAF, Snapshot.of(node, !top.inRecord));
    }

    private void readTerm(@Nullable Object term, int step, @Nullable Scope visible) {
      if (term == null) {
        emit(LEAF, new Embed<@Nullable Object>(null));
        return;
      }
      terms.add(Snapshot.of(term));
      visibleTo.add(visible);
      program.add(step);
    }

    private void emit(int step, @Nullable Object operand) {
      program.add(step);
      operands.add(operand);
    }

    private Scope scope(@Nullable Scope outer, int from) {
      Scope scope = new Scope(outer, from, binders.size());
      scopes.add(scope);
      return scope;
    }
  }
}
