package dev.unbound.internal.shape;

import dev.unbound.Syntax;
import dev.unbound.hooks.Case;
import dev.unbound.hooks.Derived;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads what the processor wrote. Its caches are on syntax, which needs the library anyway. */
final class GeneratedCode {
  /**
   * The generated code for a {@code @Syntax} type.
   *
   * @param cases its cases, listed once
   * @param related the annotated types whose records this code may handle without asking the core
   */
  private record Loaded(Derived code, List<Case> cases, Set<Class<?>> related) {}

  /** Empty where the generated class is missing. */
  private static final ClassValue<Optional<Loaded>> LOADED =
      new ClassValue<>() {
        @Override
        protected Optional<Loaded> computeValue(Class<?> root) {
          try {
            return Optional.of(load(root));
          } catch (ClassNotFoundException e) {
            return Optional.empty();
          }
        }
      };

  /**
   * The same, once the related code is loaded too: its adapters are known, and its leaves sound.
   */
  private static final ClassValue<Loaded> READY =
      new ClassValue<>() {
        @Override
        protected Loaded computeValue(Class<?> root) {
          Loaded loaded = LOADED.get(root).orElseThrow(() -> Advice.missingCode(root));
          List<Class<?>> reached = new ArrayList<>(List.of(root));
          Set<Class<?>> seen = new HashSet<>(reached);
          for (int i = 0; i < reached.size(); i++) {
            LOADED.get(reached.get(i)).stream()
                .flatMap(other -> other.related.stream())
                .filter(seen::add)
                .forEach(reached::add);
          }
          return loaded;
        }
      };

  private GeneratedCode() {}

  /** Whether the class is annotated {@code @Syntax}, or has a supertype that is. */
  static boolean isSyntax(Class<?> type) {
    return !rootsOf(type).isEmpty();
  }

  /** The shape of a syntax record, or null if the class is not syntax. */
  static @Nullable RecordShape recordShape(Class<?> type) {
    List<Class<?>> roots = rootsOf(type);
    for (Class<?> root : roots) {
      Loaded loaded = READY.get(root);
      for (int tag = 0; tag < loaded.cases.size(); tag++) {
        if (loaded.cases.get(tag).type() == type) {
          return new RecordShape(
              loaded.code,
              tag,
              loaded.cases.get(tag),
              variableCases(type).allMatch(found -> found.type() == type));
        }
      }
    }
    if (roots.isEmpty()) {
      return null;
    }
    throw Advice.outOfDate(roots.get(0), "it lacks " + type.getName(), null);
  }

  /** The variable cases of every sort to which a class belongs. */
  static Stream<Case> variableCases(Class<?> type) {
    return rootsOf(type).stream()
        .flatMap(root -> READY.get(root).cases.stream())
        .filter(found -> found.sort() != null && found.sort().isAssignableFrom(type));
  }

  private static Loaded load(Class<?> root) throws ClassNotFoundException {
    String name = Derived.nameFor(root.getName());
    try {
      Derived code = Derived.registeredBy(Class.forName(name, true, root.getClassLoader()));
      if (code == null) {
        throw Advice.outOfDate(
            root, name + " is not the class that unbound-processor generates", null);
      }
      List<Case> cases = checkVersion(code).cases();
      // The first processor had no such check, so its users may rely on a leaf that is merely open.
      StaleLeaves.check(root, cases, !code.version().equals("0.1.0"));
      Adapters.add(code);
      return new Loaded(code, cases, relatedTo(root, cases));
    } catch (LinkageError e) {
      throw Advice.outOfDate(root, "it fails with " + e + ", unless a shrinker caused that", e);
    }
  }

  /** Generated code covers every case below it, and calls the other code of its package. */
  private static Set<Class<?>> relatedTo(Class<?> root, List<Case> cases) {
    Set<Class<?>> related = new LinkedHashSet<>();
    for (Case node : cases) {
      related.addAll(rootsOf(node.type()));
      try {
        Fields.declaredBy(node.type()).stream()
            .map(Field::getType)
            .filter(type -> type.getPackageName().equals(root.getPackageName()))
            .filter(type -> type.isAnnotationPresent(Syntax.class))
            .forEach(related::add);
      } catch (NoClassDefFoundError e) {
        // The case needs an optional dependency, which the other cases can do without.
      }
    }
    return related;
  }

  /** Refuses code from a processor that is newer than the core. */
  static Derived checkVersion(Derived code) {
    if (Arrays.compare(numbersOf(code.version()), numbersOf(Derived.VERSION)) > 0) {
      throw new IllegalStateException(
          "%s was generated by unbound-processor %s, but unbound-core is %s, which is older. Depend on unbound-core %2$s or later."
              .formatted(code.getClass().getName(), code.version(), Derived.VERSION));
    }
    return code;
  }

  /** Of {@code 1.10.0-SNAPSHOT}: 1, 10 and 0. */
  private static long[] numbersOf(String version) {
    return Stream.of(version.replaceFirst("[^0-9.].*", "").split("\\.", -1))
        .mapToLong(number -> number.isEmpty() ? 0 : Long.parseLong(number))
        .toArray();
  }

  private static List<Class<?>> rootsOf(Class<?> type) {
    return supertypesOf(type).stream().filter(t -> t.isAnnotationPresent(Syntax.class)).toList();
  }

  /** The class and its supertypes, nearest first. */
  static List<Class<?>> supertypesOf(Class<?> type) {
    List<Class<?>> found = new ArrayList<>(List.of(type));
    for (int i = 0; i < found.size(); i++) {
      Class<?> next = found.get(i);
      Stream.<Class<?>>concat(
              Stream.ofNullable(next.getSuperclass()), Stream.of(next.getInterfaces()))
          .filter(parent -> !found.contains(parent))
          .forEach(found::add);
    }
    return found;
  }
}
