package dev.unbound.internal.store;

import com.google.common.primitives.Primitives;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.hooks.Case;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Wide;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether one closure is another with its free names replaced, and is otherwise a copy
 * down to its texts and ignored values. A term among a wide closure's entries is copied whenever a
 * binder around it is opened, so comparing by identity would unfold a graph.
 */
final class Renaming {
  private record Sides(@Nullable Object from, @Nullable Object to) {}

  private final Settler settler;
  private final Map<Name<?>, Name<?>> names = new HashMap<>();
  private final List<Sides> pending = new ArrayList<>();

  /** What each value on the left was last paired with. */
  private @Nullable IdentityHashMap<Object, Object> paired;

  private Renaming(Settler settler) {
    this.settler = settler;
  }

  /** For each free name of the first, the one in its place; or null if none can be seen. */
  static @Nullable Map<Name<?>, Name<?>> between(Closure from, Closure to, Settler settler) {
    Renaming renaming = new Renaming(settler);
    boolean alike = renaming.closures(from, to);
    while (alike && !renaming.pending.isEmpty()) {
      Sides sides = renaming.pending.remove(renaming.pending.size() - 1);
      alike = renaming.values(sides.from, sides.to);
    }
    return alike ? renaming.names : null;
  }

  private boolean closures(Closure from, Closure to) {
    if (from.template != to.template) {
      return false;
    }
    Map<Object, Object> targets = bySlot(to);
    bySlot(from).forEach((slot, entry) -> pending.add(new Sides(entry, targets.get(slot))));
    return true;
  }

  private static Map<Object, Object> bySlot(Closure closure) {
    Map<Object, Object> entries = new HashMap<>();
    if (closure instanceof Wide wide) {
      wide.forEach(entries::put);
    } else {
      closure.entries().forEach(entry -> entries.put(entries.size(), entry));
    }
    return entries;
  }

  private boolean values(@Nullable Object from, @Nullable Object to) {
    if (from instanceof Name<?> source) {
      // One name cannot become two, as it does when a substitution leaves its bare uses.
      return to instanceof Name<?> target
          && target.equals(names.computeIfAbsent(source, name -> target));
    }
    Shape shape = Shapes.lenient(from);
    if (from == null || to == null || shape.kind == Shape.Kind.LEAF) {
      return isSameLeaf(from, to);
    }
    paired = paired == null ? new IdentityHashMap<>() : paired;
    if (paired.put(from, to) == to) {
      return true;
    }
    if (from instanceof Bind<?, ?> source) {
      return to instanceof Bind<?, ?> target
          && closures(settler.settled(source), settler.settled(target));
    }
    if (from instanceof Ignore<?> source && to instanceof Ignore<?> target) {
      return pending.add(new Sides(source.value(), target.value()));
    }
    Shape other = Shapes.lenient(to);
    if (shape.family != other.family || !isSameLeaf(shape.label(from), other.label(to))) {
      return false;
    }
    @Nullable Object[] left = shape.parts(from);
    @Nullable Object[] right = other.parts(to);
    for (int i = 0; left.length == right.length && i < left.length; i++) {
      if (shape.role(i) != Case.LEAF) {
        pending.add(new Sides(left[i], right[i]));
      } else if (!isSameLeaf(left[i], right[i])) {
        return false;
      }
    }
    return left.length == right.length;
  }

  /** A copy has the very leaves of its original, except that primitives are boxed again. */
  private static boolean isSameLeaf(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && Primitives.isWrapperType(a.getClass()) && a.equals(b));
  }
}
