package dev.unbound.internal.store;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.shape.Shells;
import dev.unbound.internal.walk.Outline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds out how much {@code SetBind.of} could have to do, without doing more than is allowed. To
 * order its names it opens some binders once for each way in which it reaches them, and a graph can
 * have exponentially many.
 */
public final class Rehearsal {
  private record Visit(Closure closure, int level) {}

  private record Layer(Object term, int level) {}

  private Rehearsal() {}

  /** Whether a set binder must be opened again to be hashed, as its names may change places. */
  public static boolean reopensToHash(SetBind<?, ?> set) {
    return !Shells.form(set).stable;
  }

  /** The number of steps, or some number past the limit. */
  public static long ofSetBind(List<Name<?>> names, Object body, long limit) {
    Set<Name<?>> sought = new HashSet<>(names);
    Settler settler = new Settler();
    Levels levels = new Levels();
    Set<Visit> visited = new HashSet<>();
    Deque<Layer> pending = new ArrayDeque<>(List.of(new Layer(body, 0)));
    long steps = 0;
    while (!pending.isEmpty() && steps <= limit) {
      Layer layer = pending.pop();
      for (Object item : Outline.of(layer.term)) {
        steps++;
        if (item instanceof Bind<?, ?> bind) {
          Closure closure = settler.settled(bind);
          steps += closure.size();
          if (closure.template.has(Template.IGNORES | Template.UNRANKED | Template.DROPS)
              && closure.anyOf(sought) != null
              && visited.add(new Visit(closure, layer.level))) {
            int arity = closure.template.binders.length;
            Opener opener = new Opener(closure, levels.from(layer.level, arity));
            pending.push(new Layer(opener.pattern(), layer.level + arity));
            pending.push(new Layer(opener.body(), layer.level + arity));
          }
        }
      }
    }
    return steps;
  }
}
