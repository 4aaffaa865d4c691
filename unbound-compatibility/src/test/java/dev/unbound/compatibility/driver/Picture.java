package dev.unbound.compatibility.driver;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Patterns;
import dev.unbound.SetBind;
import dev.unbound.TRec;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A value as text that is the same on every correct engine, and what was seen while writing it.
 * Bound names show their text and depth, and sets and maps are sorted by their text.
 */
final class Picture {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          RecordComponent[] components = type.getRecordComponents();
          for (RecordComponent component : components) {
            component.getAccessor().setAccessible(true);
          }
          return components;
        }
      };

  private final Names names;
  private final boolean transientNames;
  private final Map<Name<?>, String> local = new HashMap<>();
  private final Set<Name<?>> free = new HashSet<>();

  /** For each name, the least number of {@code Ignore}s around a use. */
  private final Map<Name<?>, Integer> leastIgnored = new HashMap<>();

  private StringBuilder out = new StringBuilder();
  private int depth;
  private int ignored;
  private int unordered;
  private int strangers;
  private int size;
  private boolean hasUnordered;
  private boolean hasUnorderedBinders;

  private Picture(Names names, boolean transientNames, Object value) {
    this.names = names;
    this.transientNames = transientNames;
    write(value);
  }

  static Picture of(Names names, Object value) {
    return new Picture(names, false, value);
  }

  /** For a value from under binders that the engine opened, whose names are not seen again. */
  static Picture ofFragment(Names names, Object value) {
    return new Picture(names, true, value);
  }

  String text() {
    return out.toString();
  }

  int size() {
    return size;
  }

  List<Name<?>> freeNames() {
    return free.stream().sorted(Comparator.comparing(names::label)).toList();
  }

  /** Whether a set or a map with names in its keys has several elements. */
  boolean hasUnordered() {
    return hasUnordered;
  }

  /** Whether a {@code SetBind} has several names with no first use to order them by. */
  boolean hasUnorderedBinders() {
    return hasUnorderedBinders;
  }

  private void write(Object value) {
    size++;
    if (value instanceof Name<?> name) {
      leastIgnored.merge(name, ignored, Math::min);
      out.append(label(name));
    } else if (value instanceof Bind<?, ?> bind) {
      Opened<?, ?> opened = bind.unbind();
      under(Patterns.binders(opened.pattern()), "Bind", List.of(opened.pattern(), opened.body()));
    } else if (value instanceof TRec<?> recursive) {
      Object pattern = recursive.unbind();
      under(Patterns.binders(pattern), "TRec", List.of(pattern));
    } else if (value instanceof SetBind<?, ?> set) {
      writeSetBind(set.unbind());
    } else if (value instanceof Ignore<?> ignore) {
      ignored++;
      node("Ignore", List.of(ignore.value()));
      ignored--;
    } else if (value instanceof Optional<?> optional) {
      node("Optional", optional.stream().toList());
    } else if (value instanceof List<?> list) {
      node("", list);
    } else if (value instanceof Set<?> set) {
      hasUnordered |= set.size() > 1;
      out.append(set.stream().map(this::element).sorted().toList());
    } else if (value instanceof Map<?, ?> map) {
      hasUnordered |= map.size() > 1 && !(map.keySet().iterator().next() instanceof String);
      Map<String, Object> sorted = new TreeMap<>();
      map.forEach((key, item) -> sorted.put(element(key), item));
      node("Map" + map.size() + sorted.keySet(), List.copyOf(sorted.values()));
    } else if (value instanceof Record record) {
      node(record.getClass().getSimpleName(), components(record));
    } else {
      out.append(value);
    }
  }

  private String label(Name<?> name) {
    String label = local.get(name);
    if (label != null) {
      return label;
    }
    if (names.knows(name) || (!transientNames && unordered == 0)) {
      free.add(name);
      return names.label(name);
    }
    // Numbering a new name in a set would record the order in which the set iterates.
    if (unordered > 0) {
      return Names.stem(name) + "?";
    }
    return local.computeIfAbsent(name, key -> Names.stem(key) + "?" + strangers++);
  }

  private void writeSetBind(Opened<? extends List<? extends Name<?>>, ?> opened) {
    List<? extends Name<?>> binders = opened.pattern();
    under(binders.stream().sorted(Names.BY_STEM).toList(), "SetBind", List.of(opened.body()));
    int used =
        (int)
            binders.stream().filter(name -> leastIgnored.getOrDefault(name, -1) == ignored).count();
    hasUnorderedBinders |= binders.size() - used > 1;
    out.append(binders.stream().limit(used).map(local::get).toList());
    out.append(binders.stream().skip(used).map(local::get).sorted().toList());
  }

  private void under(List<? extends Name<?>> binders, String kind, List<?> parts) {
    binders.forEach(name -> local.put(name, Names.stem(name) + "@" + depth++));
    node(kind, parts);
    depth -= binders.size();
  }

  private void node(String kind, List<?> parts) {
    out.append(kind).append('(');
    String separator = "";
    for (Object part : parts) {
      out.append(separator);
      write(part);
      separator = " ";
    }
    out.append(')');
  }

  private String element(Object value) {
    StringBuilder outer = out;
    out = new StringBuilder();
    unordered++;
    write(value);
    unordered--;
    String text = out.toString();
    out = outer;
    return text;
  }

  private static List<Object> components(Record record) {
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : COMPONENTS.get(record.getClass())) {
      try {
        values.add(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Cannot read " + component, e);
      }
    }
    return values;
  }
}
