package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.SetBind;
import dev.unbound.hooks.Case;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.name.Sort;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a body first uses each of the names that a {@link SetBind} is to bind. */
final class Uses {
  /**
   * How many nodes are passed before they are noted, as they may be shared. Most types are smaller.
   */
  private static final int FEW = 64;

  /** From the place that says most about the order of the names to the one that says least. */
  private enum Place {
    ORDERED,
    /** In the value of a map whose keys have no usable order. */
    UNDER_KEY,
    /** In an element of a set or a key of a map. */
    UNORDERED,
    IGNORED
  }

  /**
   * Where a value stands, under {@code level} opened names. With {@code fragile}, a substitution or
   * renaming could move or drop the uses in it.
   */
  private record Context(int level, Place place, boolean fragile) {
    Context within(Place inner, boolean mayMove) {
      return place.compareTo(inner) >= 0 && (fragile || !mayMove)
          ? this
          : new Context(level, place.compareTo(inner) > 0 ? place : inner, fragile || mayMove);
    }
  }

  private record Item(@Nullable Object value, Context context) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Item item
          && (value == item.value || (value instanceof Closure && value.equals(item.value)))
          && context.equals(item.context);
    }

    @Override
    public int hashCode() {
      return value instanceof Closure ? value.hashCode() : System.identityHashCode(value);
    }
  }

  private final List<Name<?>> names;
  private final Map<Name<?>, Place> best = new HashMap<>();
  private final List<Name<?>> firstUses = new ArrayList<>();

  /** Those with no ordered use so far. Nothing else matters. */
  private final Set<Name<?>> sought;

  private final Deque<Item> pending = new ArrayDeque<>();
  private final Set<Item> visited = new HashSet<>();
  private final Settler settler = new Settler();
  private final Levels levels = new Levels();
  private boolean fragile;
  private int passed;

  Uses(List<Name<?>> names, Object body) {
    this.names = names;
    this.sought = new HashSet<>(names);
    pending.push(new Item(body, new Context(0, Place.ORDERED, false)));
    while (!pending.isEmpty() && !sought.isEmpty()) {
      Item item = pending.pop();
      visit(item.value, item.context);
    }
  }

  /** Whether {@link #order} gives one answer for opening and for equality, now and for good. */
  boolean isStable(boolean keepsUnused) {
    return !fragile && (keepsUnused || usedAtBest(Place.IGNORED).isEmpty());
  }

  /** The names to keep, in their canonical order. */
  List<Name<?>> order(boolean keepsUnused, boolean keepsIgnored) {
    if (sought.isEmpty()) {
      return List.copyOf(firstUses);
    }
    // A name needs no order if it is the only one of its kind.
    List<Name<?>> unordered = atMostOne(usedAtBest(Place.UNORDERED));
    List<Name<?>> underKeys = atMostOne(usedAtBest(Place.UNDER_KEY));
    List<Name<?>> rest = new ArrayList<>();
    if (keepsUnused || keepsIgnored) {
      rest.addAll(usedAtBest(Place.IGNORED));
    }
    if (keepsUnused) {
      rest.addAll(usedAtBest(null));
    }
    rest.sort(Comparator.comparing(name -> Names.stem(name).sort));
    return Stream.of(firstUses, underKeys, unordered, rest).flatMap(List::stream).toList();
  }

  /** The names by their sorts, of each of which there may be only one. */
  private static List<Name<?>> atMostOne(List<Name<?>> names) {
    if (names.size() < 2) {
      return names;
    }
    Map<Sort, Name<?>> bySort = new TreeMap<>();
    for (Name<?> name : names) {
      Name<?> other = bySort.put(Names.stem(name).sort, name);
      if (other != null) {
        throw new IllegalArgumentException(
            "SetBind cannot order the name %s and the name %s, which occur only in a set, in a map's keys, or under keys that have no order. Use a List there, or use Bind."
                .formatted(Names.stem(other).plain, Names.stem(name).plain));
      }
    }
    return List.copyOf(bySort.values());
  }

  private List<Name<?>> usedAtBest(@Nullable Place place) {
    return sought.isEmpty()
        ? List.of()
        : names.stream().filter(name -> best.get(name) == place).toList();
  }

  private void visit(@Nullable Object value, Context context) {
    if (value instanceof Name<?> name) {
      use(name, context);
    } else if (value instanceof Bind<?, ?> bind) {
      visitBinder(settler.settled(bind), context);
    } else if (value != null && (++passed < FEW || visited.add(new Item(value, context)))) {
      Shape shape = Shapes.of(value);
      @Nullable Object[] parts = shape.parts(value);
      if (shape.family == Map.class) {
        visitEntries(parts, context);
        return;
      }
      Place place =
          switch (shape.kind) {
            case IGNORE -> Place.IGNORED;
            case UNORDERED -> Place.UNORDERED;
            default -> Place.ORDERED;
          };
      boolean droppable = shape instanceof RecordShape record && record.annotated;
      for (int i = parts.length - 1; i >= 0; i--) {
        char role = shape.role(i);
        if (role != Case.LEAF) {
          pending.push(
              new Item(parts[i], context.within(place, droppable && role != Case.VARIABLE)));
        }
      }
    }
  }

  private void visitBinder(Closure closure, Context context) {
    if (closure.anyOf(sought) == null) {
      return;
    }
    if (!closure.template.has(Template.IGNORES | Template.UNRANKED | Template.DROPS)) {
      Lists.reverse(closure.entriesInOrder(sought))
          .forEach(e -> pending.push(new Item(e, context)));
    } else if (visited.add(new Item(closure, context))) {
      int arity = closure.template.binders.length;
      Opener opener = new Opener(closure, levels.from(context.level, arity));
      Context inside = new Context(context.level + arity, context.place, context.fragile);
      pending.push(new Item(opener.body(), inside));
      pending.push(new Item(opener.pattern(), inside));
    }
  }

  private void use(Name<?> name, Context context) {
    Place known = best.get(name);
    if (sought.contains(name) && (known == null || context.place.compareTo(known) < 0)) {
      best.put(name, context.place);
      fragile |= context.fragile;
      if (context.place == Place.ORDERED) {
        firstUses.add(name);
        sought.remove(name);
      }
    }
  }

  /** A map's values come in the order of its keys, unless that hangs on the order being sought. */
  private void visitEntries(@Nullable Object[] parts, Context context) {
    List<Pair<?, ?>> entries = new ArrayList<>();
    List<@Nullable Object> keys = new ArrayList<>();
    for (Object part : parts) {
      Pair<?, ?> entry = (Pair<?, ?>) requireNonNull(part);
      entries.add(entry);
      keys.add(entry.first());
    }
    Set<Name<?>> mentioned = FreeNames.of(keys);
    boolean ordered =
        entries.size() < 2 || (mentioned.stream().noneMatch(this::isInner) && sortByKey(entries));
    Place place = ordered ? Place.ORDERED : Place.UNDER_KEY;
    for (Pair<?, ?> entry : Lists.reverse(entries)) {
      pending.push(new Item(entry.second(), context.within(place, !mentioned.isEmpty())));
      pending.push(new Item(entry.first(), context.within(Place.UNORDERED, !mentioned.isEmpty())));
    }
  }

  /** Whether it is one of the names, or is bound inside the body. */
  private boolean isInner(Name<?> name) {
    return sought.contains(name) || best.containsKey(name) || levels.of(name) >= 0;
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
