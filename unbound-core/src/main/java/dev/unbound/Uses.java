package dev.unbound;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.unbound.hooks.Case;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where the body of a settled binder first uses each of its names. */
final class Uses {
  /** From the place that says most about the order of the names to the one that says least. */
  private enum Place {
    ORDERED,
    /** In the value of a map whose keys have no usable order. */
    UNDER_KEY,
    /** In an element of a set or a key of a map. */
    UNORDERED,
    IGNORED;

    Place within(Place inner) {
      return compareTo(inner) > 0 ? this : inner;
    }
  }

  /** With {@code fragile}, a substitution or renaming could move or drop the uses in the value. */
  private record Item(@Nullable Object value, int depth, Place place, boolean fragile) {}

  private record Visit(Settled binder, int depth, Place place, boolean fragile) {}

  private final Name<?>[] binders;
  private final @Nullable Place[] best;
  private final List<Integer> firstUses = new ArrayList<>();
  private final Deque<Item> pending = new ArrayDeque<>();
  private final Set<Visit> visited = new HashSet<>();
  private boolean fragile;

  Uses(Settled settled) {
    binders = settled.binders();
    best = new Place[binders.length];
    pending.push(new Item(settled.body, 0, Place.ORDERED, false));
    while (!pending.isEmpty()) {
      visit(pending.pop());
    }
  }

  boolean isEmpty() {
    return Arrays.stream(best).allMatch(Objects::isNull);
  }

  /** Whether {@link #order} gives one answer for opening and for equality, now and for good. */
  boolean isStable(boolean keepsUnused) {
    return !fragile && (keepsUnused || usedAtBest(Place.IGNORED).isEmpty());
  }

  /** The positions of the binders to keep, in their canonical order. */
  List<Integer> order(boolean keepsUnused, boolean keepsIgnored) {
    List<Integer> underKeys = usedAtBest(Place.UNDER_KEY);
    List<Integer> unordered = usedAtBest(Place.UNORDERED);
    if (!unordered.isEmpty() || underKeys.size() > 1) {
      throw new IllegalArgumentException(
          "SetBind cannot order the name %s, which occurs only in a set, in a map's keys, or under keys that have no order. Use a List there, or use Bind."
              .formatted(binders[(unordered.isEmpty() ? underKeys : unordered).get(0)]));
    }
    List<Integer> rest = new ArrayList<>();
    if (keepsUnused || keepsIgnored) {
      rest.addAll(usedAtBest(Place.IGNORED));
    }
    if (keepsUnused) {
      rest.addAll(usedAtBest(null));
    }
    rest.sort(Comparator.comparing(position -> binders[position].stem().sort));
    return Stream.of(firstUses, underKeys, rest).flatMap(List::stream).toList();
  }

  private List<Integer> usedAtBest(@Nullable Place place) {
    return IntStream.range(0, best.length).filter(i -> best[i] == place).boxed().toList();
  }

  private void visit(Item item) {
    Object value = item.value;
    if (value instanceof Name<?> name) {
      use(name, item);
    } else if (value instanceof Bind<?, ?> bind) {
      Settled inner = bind.settled();
      if (inner.mayUse(item.depth, item.depth + binders.length)
          && visited.add(new Visit(inner, item.depth, item.place, item.fragile))) {
        int depth = item.depth + inner.arity();
        pending.push(new Item(inner.body, depth, item.place, item.fragile));
        pending.push(new Item(inner.pattern(), depth, item.place, item.fragile));
      }
    } else if (value != null) {
      Shape shape = Shapes.of(value);
      @Nullable Object[] parts = shape.parts(value);
      if (shape.family == Map.class) {
        visitEntries(parts, item);
        return;
      }
      Place place =
          switch (shape.kind) {
            case IGNORE -> Place.IGNORED;
            case UNORDERED -> item.place.within(Place.UNORDERED);
            default -> item.place;
          };
      boolean droppable = shape instanceof RecordShape record && record.isVariable();
      for (int i = parts.length - 1; i >= 0; i--) {
        char role = shape.role(i);
        if (role != Case.LEAF) {
          boolean mayMove = item.fragile || (droppable && role != Case.VARIABLE);
          pending.push(new Item(parts[i], item.depth, place, mayMove));
        }
      }
    }
  }

  private void use(Name<?> name, Item item) {
    int position = name.isBound() ? binders.length - 1 - (name.index() - item.depth) : -1;
    if (position < 0 || position >= binders.length) {
      return;
    }
    Place known = best[position];
    if (known == null || item.place.compareTo(known) < 0) {
      best[position] = item.place;
      fragile |= item.fragile;
      if (item.place == Place.ORDERED) {
        firstUses.add(position);
      }
    }
  }

  /** A map's values come in the order of its keys, unless that hangs on the order being sought. */
  private void visitEntries(@Nullable Object[] parts, Item item) {
    List<Pair<?, ?>> entries = new ArrayList<>();
    Survey keys = new Survey();
    for (Object part : parts) {
      Pair<?, ?> entry = (Pair<?, ?>) requireNonNull(part);
      entries.add(entry);
      keys.any(entry.first(), Walk.ROOM);
    }
    Settled mentioned = Settled.of(List.of(), new Name<?>[0], TRec.NO_BODY, keys.summary, 0);
    boolean ordered =
        entries.size() < 2
            || (!mentioned.mayUse(0, item.depth + binders.length) && sortByKey(entries));
    boolean mayMove = item.fragile || !mentioned.isClosed() || mentioned.has(Summary.FILTER);
    Place place = ordered ? item.place : item.place.within(Place.UNDER_KEY);
    for (Pair<?, ?> entry : Lists.reverse(entries)) {
      pending.push(new Item(entry.second(), item.depth, place, mayMove));
      pending.push(
          new Item(entry.first(), item.depth, item.place.within(Place.UNORDERED), mayMove));
    }
  }

  private static boolean sortByKey(List<Pair<?, ?>> entries) {
    try {
      entries.sort((a, b) -> Comparison.order(a.first(), b.first()));
      return true;
    } catch (IllegalArgumentException noOrder) {
      return false;
    }
  }
}
