package dev.unbound.internal.shape;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Ignore;
import dev.unbound.Pair;
import dev.unbound.hooks.Case;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Checks that what the processor took for a leaf still is one. An incremental build, or a newer
 * jar, can give a class a private field without the syntax around it being compiled again.
 *
 * <p>This repeats the processor's search, and must pass whatever that passes.
 */
final class StaleLeaves {
  /**
   * Shows whether a shrinker has run, after which a closed type may look open. Nothing calls its
   * accessor, and it loses the attributes that any other class does.
   */
  private sealed interface Sample {
    record Only(List<String> texts) implements Sample {}
  }

  /** A type to look at, and the way to it. */
  private record Step(Type type, String path, boolean ignored) {
    Step to(Type next) {
      return new Step(next, path, ignored);
    }
  }

  private static final Set<Class<?>> CONTAINERS =
      Set.of(
          Pair.class,
          Ignore.class,
          Optional.class,
          List.class,
          Set.class,
          Map.class,
          ImmutableList.class,
          ImmutableSet.class,
          ImmutableMap.class);

  private final Class<?> root;
  private final boolean refusesOpen;
  private final Set<Class<?>> seen = new HashSet<>();
  private final Deque<Step> pending = new ArrayDeque<>();

  private StaleLeaves(Class<?> root, boolean refusesOpen) {
    this.root = root;
    this.refusesOpen = refusesOpen;
  }

  /**
   * Throws if a leaf of these cases can reach a name. With {@code strict} it also throws for a type
   * that only might, such as {@code Object}, as the processor would.
   */
  static void check(Class<?> root, List<Case> cases, boolean strict) {
    if (!Fields.inNativeImage()) {
      cases.forEach(new StaleLeaves(root, strict)::check);
    }
  }

  private void check(Case node) {
    if (node.roles().indexOf(Case.LEAF) < 0) {
      return;
    }
    List<RecordComponent> components = attempt(() -> Fields.componentsOf(node.type()), List.of());
    for (int i = 0; i < components.size() && components.size() == node.roles().length(); i++) {
      if (node.roles().charAt(i) == Case.LEAF) {
        add(components.get(i), "");
      }
    }
    while (!pending.isEmpty()) {
      try {
        visit(pending.remove());
      } catch (NoClassDefFoundError | TypeNotPresentException e) {
        // A class that is missing has no values to hide a name in.
      }
    }
  }

  /** A class that is missing at run time has no values, so nothing can be hidden in it. */
  private static <T> T attempt(Supplier<T> look, T otherwise) {
    try {
      return look.get();
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      return otherwise;
    }
  }

  private void add(RecordComponent component, String path) {
    Class<?> raw = component.getType();
    // Where the accessor is gone, an @Opaque may have gone with it.
    if (!raw.isPrimitive()
        && raw != String.class
        && component.getAccessor() != null
        && !Fields.isOpaque(component)) {
      Type type = attempt(component::getGenericType, raw);
      pending.add(
          new Step(type, longer(path, component.getDeclaringRecord(), component.getName()), false));
    }
  }

  private static String longer(String path, Class<?> owner, String field) {
    return (path.isEmpty() ? "" : path + " -> ") + owner.getName() + "." + field;
  }

  /** Type variables pass: a class's type arguments are searched wherever it is used. */
  private void visit(Step step) {
    if (step.type instanceof WildcardType wildcard) {
      pending.add(step.to(wildcard.getUpperBounds()[0]));
    } else if (step.type instanceof GenericArrayType array && !step.ignored) {
      pending.add(step.to(array.getGenericComponentType()));
    } else if (step.type instanceof ParameterizedType generic) {
      visit(step, (Class<?>) generic.getRawType(), List.of(generic.getActualTypeArguments()));
    } else if (step.type instanceof Class<?> raw && !raw.isPrimitive()) {
      visit(step, raw, List.of());
    }
  }

  private void visit(Step step, Class<?> type, List<Type> arguments) {
    if (isContainer(type, step.ignored)) {
      boolean ignored = step.ignored || type == Ignore.class;
      arguments.forEach(argument -> pending.add(new Step(argument, step.path, ignored)));
      if (arguments.isEmpty() && type.getTypeParameters().length > 0 && !ignored) {
        open(step, type);
      }
    } else if (Combinators.ALL.stream().anyMatch(shape -> shape.family == type)
        || (!type.isEnum() && GeneratedCode.isSyntax(type))) {
      throw stale(step, type);
    } else if (!step.ignored && !type.isEnum()) {
      inspect(step, type, arguments);
    }
  }

  /** Inside {@code Ignore}, a container that the library does not rebuild is a leaf. */
  private static boolean isContainer(Class<?> type, boolean ignored) {
    return CONTAINERS.contains(type)
        || (!ignored
            && Leaves.isOfTheJdk(type)
            && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)));
  }

  private void inspect(Step step, Class<?> type, List<Type> arguments) {
    if (type.isArray()) {
      pending.add(step.to(type.getComponentType()));
      return;
    }
    if (Leaves.isOfTheJdk(type)) {
      if (type != Class.class
          && !Leaves.isClean(type, new HashSet<>())
          && !isLazyGetter(type, arguments)) {
        arguments.forEach(argument -> pending.add(step.to(argument)));
        open(step, type);
      }
      return;
    }
    TypeVariable<?>[] parameters = type.getTypeParameters();
    for (int i = 0; i < parameters.length; i++) {
      if (stores(type, parameters[i])) {
        pending.add(step.to(i < arguments.size() ? arguments.get(i) : Object.class));
      }
    }
    if (seen.add(type)) {
      addFields(step, type);
      if (type.isSealed()) {
        Stream.of(type.getPermittedSubclasses()).forEach(c -> visit(step, c, argumentsOf(c)));
      } else if (!Modifier.isFinal(type.getModifiers())) {
        open(step, type);
      }
    }
  }

  /** A permitted class's type variable stands for anything, unless a parent is given it. */
  private static List<Type> argumentsOf(Class<?> child) {
    List<Type> parents =
        Stream.concat(
                Stream.ofNullable(child.getGenericSuperclass()),
                Stream.of(child.getGenericInterfaces()))
            .toList();
    return Stream.of(child.getTypeParameters())
        .<Type>map(p -> parents.stream().anyMatch(parent -> mentions(parent, p)) ? p : Object.class)
        .toList();
  }

  /** Lombok gives a lazy getter's field this type, after the processor may have seen its own. */
  private static boolean isLazyGetter(Class<?> type, List<Type> arguments) {
    return type == AtomicReference.class && arguments.equals(List.of(Object.class));
  }

  private void addFields(Step step, Class<?> type) {
    if (type.getSuperclass() == Record.class) {
      Fields.componentsOf(type).forEach(component -> add(component, step.path));
      return;
    }
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      if (Leaves.isOfTheJdk(owner)) {
        if (!Fields.STATELESS.contains(owner)) {
          open(step, owner);
        }
        return;
      }
      // Of the fields that tools add, only an inner class's outer instance holds the user's data.
      for (Field field : Fields.declaredBy(owner)) {
        if (!field.isSynthetic() || field.getName().startsWith("this$")) {
          String path = longer(step.path, owner, field.getName());
          pending.add(new Step(Fields.typeOf(field), path, false));
        }
      }
      if (owner.getGenericSuperclass() instanceof ParameterizedType parent) {
        Stream.of(parent.getActualTypeArguments()).forEach(t -> pending.add(step.to(t)));
      }
    }
  }

  /** False for a phantom parameter, or one that only opaque components mention. */
  private static boolean stores(Class<?> type, TypeVariable<?> parameter) {
    return type.isSealed()
        || Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Fields.unvouched(type).stream().map(Fields::typeOf))
            .anyMatch(field -> mentions(field, parameter));
  }

  private static boolean mentions(Type type, TypeVariable<?> parameter) {
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType() != Class.class
          && Stream.of(generic.getActualTypeArguments()).anyMatch(t -> mentions(t, parameter));
    }
    if (type instanceof WildcardType wildcard) {
      return mentions(wildcard.getUpperBounds()[0], parameter);
    }
    return type instanceof GenericArrayType array
        ? mentions(array.getGenericComponentType(), parameter)
        : type.equals(parameter);
  }

  private void open(Step step, Class<?> type) {
    if (refusesOpen && isUnstripped()) {
      throw stale(step, type);
    }
  }

  private static boolean isUnstripped() {
    return Sample.class.isSealed()
        && Fields.componentsOf(Sample.Only.class).stream()
            .anyMatch(c -> c.getGenericSignature() != null && c.getAccessor() != null);
  }

  private IllegalStateException stale(Step step, Class<?> type) {
    return Advice.outOfDate(
        root,
        "it skips a component that may now hold names, as %s leads to %s"
            .formatted(step.path, type.getName()),
        null);
  }
}
