package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.unbound.Name;
import dev.unbound.internal.name.NameMap;
import dev.unbound.internal.shape.LeafOrder;
import dev.unbound.internal.walk.Outline;
import dev.unbound.internal.walk.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Orders the free slots of a wide template by first occurrence. A template's ranks are its heir's
 * with one layer's changes, so asking at every level of a nest costs each layer once.
 */
final class Ranks implements Comparator<Name<?>> {
  private static final Ranks NONE = new Ranks(NameMap.empty(), 0, 0);

  /** It may also hold slots of the heirs below, which no template above will reuse. */
  private final NameMap<Integer> ranks;

  private final int least;
  private final int greatest;

  private Ranks(NameMap<Integer> ranks, int least, int greatest) {
    this.ranks = ranks;
    this.least = least;
    this.greatest = greatest;
  }

  /** The template must not be {@link Template#UNRANKED}. */
  static Ranks of(WideTemplate template) {
    return (Ranks) requireNonNull(Task.run(find(template)));
  }

  @Override
  public int compare(Name<?> a, Name<?> b) {
    return requireNonNull(ranks.get(a)).compareTo(requireNonNull(ranks.get(b)));
  }

  private static Object find(WideTemplate template) {
    Ranks known = template.ranks;
    if (known != null) {
      return known;
    }
    List<Object> items = Outline.of(template.pattern, LeafOrder::ofKeys, true);
    items.addAll(Outline.of(template.body, LeafOrder::ofKeys, true));
    return Task.each(items, Ranks::findInner, () -> template.ranks = rank(template, items));
  }

  private static Object findInner(Object item) {
    Object state = item instanceof Binder inner ? inner.state : item;
    if (state instanceof Heir heir) {
      return find(heir.template());
    }
    return state instanceof Wide wide && wide.size() > 0 ? find(wide.wideTemplate()) : item;
  }

  private static Ranks rank(WideTemplate template, List<Object> items) {
    List<Object> before = new ArrayList<>();
    List<Object> after = new ArrayList<>();
    List<Object> slots = before;
    for (Object item : items) {
      if (!(item instanceof Binder inner)) {
        slots.add(item);
      } else if (inner.state instanceof Heir) {
        slots = after;
      } else {
        slots.addAll(Binders.closure(inner).entriesInOrder(null));
      }
    }
    Ranks below = template.heir == null ? NONE : of(template.heir.template());
    NameMap.Editor<Integer> ranks = below.ranks.edit();
    int least = below.least;
    int greatest = below.greatest;
    for (Object slot : Lists.reverse(before)) {
      ranks.put((Name<?>) slot, --least);
    }
    for (Object slot : after) {
      if (ranks.get((Name<?>) slot) == null) {
        ranks.put((Name<?>) slot, ++greatest);
      }
    }
    return new Ranks(ranks.build(), least, greatest);
  }
}
