package dev.unbound.internal.shape;

import com.google.common.primitives.Primitives;
import dev.unbound.hooks.Derived;
import dev.unbound.internal.PerClass;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The adapters that generated code has listed so far.
 *
 * <p>An adapted class may outlive its adapter, as when a server shares a library between
 * applications. So only the generated class holds an adapter and its shapes; all else is weak.
 */
final class Adapters {
  /** One adapter of one generated class, with a shape for each family that it has served. */
  private record Listed(
      Class<?> adapted, Object adapter, @Nullable ClassLoader loader, Map<Class<?>, Shape> shapes) {
    Shape shapeOf(Class<?> type) {
      Shape shape = AdaptedShape.of(type, adapted, adapter);
      return shapes.computeIfAbsent(shape.family, family -> shape);
    }
  }

  /** From the oldest to the newest. Every object that is held strongly here is the JDK's. */
  private static final ClassValue<List<WeakReference<Listed>>> OF_ADAPTED =
      new ClassValue<>() {
        @Override
        protected List<WeakReference<Listed>> computeValue(Class<?> adapted) {
          return new CopyOnWriteArrayList<>();
        }
      };

  private static final ClassValue<List<Listed>> OF_GENERATED =
      new ClassValue<>() {
        @Override
        protected List<Listed> computeValue(Class<?> generated) {
          List<Listed> all =
              Objects.requireNonNull(Derived.registeredBy(generated)).adapters().entrySet().stream()
                  .map(entry -> list(entry.getKey(), entry.getValue(), generated))
                  .toList();
          if (!all.isEmpty()) {
            Shapes.reconsider();
          }
          return all;
        }
      };

  private Adapters() {}

  /** Puts a generated class's adapters to use, unless they already are. */
  static void add(Derived code) {
    OF_GENERATED.get(code.getClass());
  }

  private static Listed list(Class<?> adapted, Object adapter, Class<?> generated) {
    Listed listed =
        new Listed(adapted, adapter, generated.getClassLoader(), new ConcurrentHashMap<>());
    List<WeakReference<Listed>> others = OF_ADAPTED.get(adapted);
    others.removeIf(other -> other.refersTo(null));
    others.add(new WeakReference<>(listed));
    return listed;
  }

  /** The shape given by an adapter for the class or its nearest supertype that has one, or null. */
  static @Nullable Shape shapeOf(Class<?> type) {
    if (type == String.class
        || Primitives.isWrapperType(type)
        || (Leaves.isOfTheJdk(type) && ContainerShape.of(type) != null)) {
      return null;
    }
    for (Class<?> adapted : GeneratedCode.supertypesOf(type)) {
      Listed listed = chosenFor(adapted);
      if (listed == null && adapted != Object.class && adapted != Record.class) {
        loadersFor(type).forEach(loader -> loadIndexed(adapted, loader));
        listed = chosenFor(adapted);
      }
      if (listed != null) {
        return listed.shapeOf(type);
      }
    }
    return null;
  }

  /** The first, unless a later one has a loader that may well replace the first one's. */
  private static @Nullable Listed chosenFor(Class<?> adapted) {
    Listed chosen = null;
    for (WeakReference<Listed> reference : OF_ADAPTED.get(adapted)) {
      Listed next = reference.get();
      if (next != null && (chosen == null || !PerClass.outlives(chosen.loader, next.loader))) {
        chosen = next;
      }
    }
    return chosen;
  }

  private static Stream<ClassLoader> loadersFor(Class<?> type) {
    return Stream.of(
            Leaves.isOfTheJdk(type) ? null : type.getClassLoader(),
            Thread.currentThread().getContextClassLoader(),
            Adapters.class.getClassLoader())
        .flatMap(Stream::ofNullable)
        .distinct();
  }

  /** The index finds an adapter even if the syntax that lists it has not been used yet. */
  private static void loadIndexed(Class<?> adapted, ClassLoader loader) {
    for (String generated : AdapterIndex.candidates(adapted, loader)) {
      Derived code;
      try {
        code = Derived.registeredBy(Class.forName(generated, true, loader));
      } catch (ClassNotFoundException | NoClassDefFoundError e) {
        // An incremental build may leave the entry behind when its syntax is removed.
        continue;
      }
      // It is null if the class belongs to another copy of the library.
      if (code != null) {
        add(GeneratedCode.checkVersion(code));
      }
    }
  }
}
