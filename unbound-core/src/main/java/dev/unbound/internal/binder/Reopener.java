package dev.unbound.internal.binder;

import com.google.common.collect.Sets;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Opens a binder that holds sets or maps of terms. Rebuilding one hashes its elements, which
 * settles the binders in them, and down a nest of sets that would recurse without end. So this
 * makes and settles the inner binders first, as tasks.
 */
final class Reopener extends Opener {
  private final IdentityHashMap<Bind<?, ?>, Bind<?, ?>> made = new IdentityHashMap<>();

  Reopener(Closure closure, Name<?>[] names) {
    super(closure, names);
  }

  /** The binders that the opened layer will hold. */
  List<Bind<?, ?>> innerBinders() {
    List<Bind<?, ?>> found = new ArrayList<>();
    Set<Object> values = Sets.newIdentityHashSet();
    Walk dryRun =
        new Walk() {
          @Override
          protected Object occurrence(Object node, Name<?> slot) {
            Object entry = Reopener.this.variable(slot);
            if (!(entry instanceof Name<?>) && values.add(entry)) {
              found.addAll(Settler.bindersIn(entry));
            }
            return slot;
          }

          @Override
          protected boolean replaces(Name<?> slot) {
            return Reopener.this.replaces(slot);
          }

          @Override
          protected Name<?> bare(Name<?> slot) {
            return slot;
          }

          @Override
          protected Object binder(Bind<?, ?> bind, int room) {
            Bind<?, ?> opened = Reopener.this.bind(bind, room);
            made.put(bind, opened);
            found.add(opened);
            return bind;
          }

          @Override
          protected boolean allowsPatterns() {
            return true;
          }
        };
    dryRun.any(template.pattern, ROOM);
    dryRun.any(template.body, ROOM);
    return found;
  }

  @Override
  protected Object binder(Bind<?, ?> bind, int room) {
    Bind<?, ?> known = made.get(bind);
    return known != null ? known : super.binder(bind, room);
  }
}
