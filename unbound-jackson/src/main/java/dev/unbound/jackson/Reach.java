package dev.unbound.jackson;

import dev.unbound.Name;
import dev.unbound.internal.store.Maker;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The only classes that an input can name: those that some declarations lead to. */
final class Reach {
  private final Set<Class<?>> classes = new LinkedHashSet<>();

  /** Those that are declared as the sort of a name, or were given to the module. */
  private final Set<Class<?>> sorts = new HashSet<>();

  private final Set<Type> seen = new HashSet<>();
  private final Deque<Type> pending = new ArrayDeque<>();
  private final Map<String, List<Class<?>>> bySimpleName;

  Reach(Collection<Class<?>> roots, Collection<Class<?>> given) {
    sorts.addAll(given);
    pending.addAll(roots);
    pending.addAll(given);
    while (!pending.isEmpty()) {
      Type type = pending.pop();
      if (seen.add(type)) {
        visit(type);
      }
    }
    bySimpleName = classes.stream().collect(Collectors.groupingBy(Class::getSimpleName));
  }

  private void visit(Type type) {
    if (type instanceof ParameterizedType generic) {
      pending.add(generic.getRawType());
      pending.addAll(List.of(generic.getActualTypeArguments()));
      if (generic.getRawType() == Name.class) {
        sorts.add(Ground.erasure(generic.getActualTypeArguments()[0]));
      }
    } else if (type instanceof WildcardType wildcard) {
      pending.addAll(List.of(wildcard.getUpperBounds()));
      pending.addAll(List.of(wildcard.getLowerBounds()));
    } else if (type instanceof TypeVariable<?> variable) {
      pending.addAll(List.of(variable.getBounds()));
    } else if (type instanceof Class<?> raw) {
      classes.add(raw);
      pending.addAll(Classes.supertypes(raw));
      if (raw.isSealed() && !raw.isEnum() && !Classes.isOfTheJdk(raw)) {
        pending.addAll(List.of(raw.getPermittedSubclasses()));
      }
      if (raw.isRecord() && Maker.isSyntax(raw)) {
        Stream.of(raw.getRecordComponents()).forEach(part -> pending.add(part.getGenericType()));
      }
    }
  }

  /** What a sort's name may mean. A class that is known as a sort hides one that is not. */
  List<Class<?>> sortsNamed(String name) {
    List<Class<?>> all = bySimpleName.getOrDefault(name, List.of());
    List<Class<?>> known = all.stream().filter(sorts::contains).toList();
    return known.isEmpty() ? all : known;
  }

  /** The records and enums of syntax that are values of a type. */
  List<Class<?>> casesOf(Class<?> type) {
    return classes.stream().filter(type::isAssignableFrom).filter(Classes::isCase).toList();
  }
}
