package dev.unbound.jackson;

import com.google.common.base.Suppliers;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.internal.store.Adapted;
import dev.unbound.internal.store.Maker;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What writing has worked out about classes, and its refusals of those that could not be read. */
final class Plans {
  /**
   * @param declared the type, if it has no variable in it
   * @param isUnknown whether a reader could not tell what it holds
   */
  record Component(String name, Class<?> raw, @Nullable Type declared, boolean isUnknown) {}

  /** Of a record, or of an enum, whose layout has no tag unless it is syntax. */
  record Plan(Table.Layout layout, List<Component> components) {}

  private final Map<Class<?>, Plan> plans = new ConcurrentHashMap<>();
  private final Map<Class<?>, Adapted> adapted = new ConcurrentHashMap<>();
  private final Supplier<Reach> reach;

  Plans(Class<?> root, List<Class<?>> given) {
    this.reach = Suppliers.memoize(() -> new Reach(List.of(root), given));
  }

  Plan of(Class<?> type) {
    Plan plan = plans.get(type);
    return plan != null ? plan : plans.computeIfAbsent(type, Plans::plan);
  }

  private static Plan plan(Class<?> type) {
    String tag = Maker.isSyntax(type) ? tagOf(type) : null;
    if (type.isEnum()) {
      return new Plan(Table.Layout.object(tag, Format.CONSTANT), List.of());
    }
    List<Component> components =
        Stream.of(type.getRecordComponents()).map(Plans::component).toList();
    String[] keys = components.stream().map(Component::name).toArray(String[]::new);
    return new Plan(
        type == Pair.class ? Table.Layout.ARRAY : Table.Layout.object(tag, keys), components);
  }

  private static String tagOf(Class<?> type) {
    for (Class<?> parent : Classes.supertypes(type)) {
      for (Class<?> other : Classes.cases(parent)) {
        if (other != type
            && Classes.isCase(other)
            && other.getSimpleName().equals(type.getSimpleName())) {
          throw new Refusal(
              "Cases are stored by simple name, and %s has two that share one: %s and %s. Rename one."
                  .formatted(parent.getName(), type.getName(), other.getName()));
        }
      }
    }
    return type.getSimpleName();
  }

  private static Component component(RecordComponent component) {
    Type type = component.getGenericType();
    return new Component(
        component.getName(),
        component.getType(),
        mentions(type, TypeVariable.class::isInstance) ? null : type,
        isUnknown(type));
  }

  private static boolean mentions(Type type, Predicate<Type> test) {
    return test.test(type) || partsOf(type).anyMatch(part -> mentions(part, test));
  }

  /** A name's sort is in the table, and what a leaf's arguments mean is up to the mapper. */
  private static boolean isUnknown(Type type) {
    if (type instanceof TypeVariable<?>) {
      return false;
    }
    Class<?> raw = Ground.erasure(type);
    if (type instanceof WildcardType) {
      return partsOf(type).anyMatch(Plans::isUnknown);
    }
    boolean isEntered = raw != Name.class && (Classes.isOfTheLibrary(raw) || Containers.is(raw));
    return raw == Object.class || (isEntered && partsOf(type).anyMatch(Plans::isUnknown));
  }

  private static Stream<Type> partsOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.of(generic.getActualTypeArguments());
    }
    if (type instanceof WildcardType wildcard) {
      return Stream.of(wildcard.getUpperBounds());
    }
    return type instanceof GenericArrayType array
        ? Stream.of(array.getGenericComponentType())
        : Stream.empty();
  }

  Adapted adapted(Class<?> type) {
    return adapted.computeIfAbsent(
        type,
        key -> {
          Adapted found = Adapted.of(type);
          if (found == null || !found.canCreate()) {
            throw new Refusal(
                "A %s could not be read again, since its adapter does not override Adapter.create."
                    .formatted(type.getName()));
          }
          return found;
        });
  }

  /** Refuses a sort that a reader might take for another, such as one that the term also has. */
  void checkSort(Class<?> sort, Class<?> namesake) {
    Class<?> other =
        Stream.concat(Stream.of(namesake), reach.get().sortsNamed(sort.getSimpleName()).stream())
            .filter(candidate -> candidate != sort)
            .findFirst()
            .orElse(null);
    if (other != null) {
      throw new Refusal(
          "Sorts are stored by simple name, and %s shares its own with %s. Rename one."
              .formatted(sort.getName(), other.getName()));
    }
  }
}
