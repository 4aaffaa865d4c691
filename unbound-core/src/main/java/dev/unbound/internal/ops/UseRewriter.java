package dev.unbound.internal.ops;

import com.google.common.collect.Sets;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.shape.Shells;
import dev.unbound.internal.walk.Task;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies a rule to just the nodes that are the nearest around the uses of one free name. */
public final class UseRewriter<S> extends Rewriter<S> {
  /**
   * How many values must lie under one with no use for it to be remembered, as it may be shared.
   */
  private static final int HEAVY = 256;

  private final Name<?> name;
  private final Set<Name<?>> sought;
  private final Settler settler = new Settler();
  private final Set<Object> withoutUse = Sets.newIdentityHashSet();

  /** Whether the nearest node around has had a use. */
  private boolean used;

  private long uses;
  private long visited;

  private UseRewriter(Class<S> type, Name<?> name, UnaryOperator<S> rule) {
    super(Shapes.checkVisitable(type), rule, true);
    this.name = name;
    this.sought = Set.of(name);
  }

  public static <S, T> T rewrite(Class<S> type, Name<?> name, UnaryOperator<S> rule, T term) {
    return Casts.restore(Task.run(new UseRewriter<>(type, name, rule).visit(term, ROOM)));
  }

  @Override
  protected Object visit(Object value, int room) {
    visited++;
    if (value instanceof Name<?> other) {
      note(other);
      return value;
    }
    Bind<?, ?> bind =
        value instanceof SetShell set ? Shells.bind(set) : value instanceof Bind<?, ?> b ? b : null;
    if (bind != null && settler.knowing(bind, Names.id(name)).anyOf(sought) == null) {
      return value;
    }
    if (open == 0) {
      Shapes.of(value).checkIsTerm();
    }
    return super.visit(value, room);
  }

  private void note(@Nullable Object other) {
    if (name.equals(other)) {
      used = true;
      uses++;
    }
  }

  @Override
  protected Object parts(Object value, Shape shape, boolean isNode, int room) {
    if (!withoutUse.isEmpty() && withoutUse.contains(value)) {
      return value;
    }
    boolean usedAround = used;
    long usesBefore = uses;
    long visitedBefore = visited;
    used &= !isNode;
    if (shape.isFlat() && shape instanceof RecordShape record && record.variable >= 0) {
      note(record.parts(value)[record.variable]);
    }
    return Task.then(
        super.parts(value, shape, isNode, room),
        mapped -> {
          used = isNode ? usedAround : used;
          if (uses == usesBefore && visited - visitedBefore >= HEAVY) {
            withoutUse.add(value);
            visited = visitedBefore;
          }
          return mapped;
        });
  }

  @Override
  protected Object apply(Object node) {
    return used ? super.apply(node) : node;
  }
}
