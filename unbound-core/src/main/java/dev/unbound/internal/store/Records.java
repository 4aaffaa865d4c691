package dev.unbound.internal.store;

import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Pair;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the records that have no generated code: leaves, and the library's own. */
final class Records {
  /** The values are of the JDK's classes alone, so they keep no other class loader alive. */
  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors =
              Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
          accessors.forEach(Method::trySetAccessible);
          return accessors;
        }
      };

  private Records() {}

  static List<String> componentNames(Class<?> type) {
    return ACCESSORS.get(type).stream().map(Method::getName).toList();
  }

  static @Nullable Object[] components(Record record) {
    // Every let has these, so they are spared reflection.
    if (record instanceof Pair<?, ?> pair) {
      return new @Nullable Object[] {pair.first(), pair.second()};
    }
    if (record instanceof Embed<?> embed) {
      return new @Nullable Object[] {embed.term()};
    }
    if (record instanceof Ignore<?> ignore) {
      return new @Nullable Object[] {ignore.value()};
    }
    List<Method> accessors = ACCESSORS.get(record.getClass());
    @Nullable Object[] components = new Object[accessors.size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = read(accessors.get(i), record);
    }
    return components;
  }

  private static @Nullable Object read(Method accessor, Record record) {
    Class<?> type = record.getClass();
    try {
      return accessor.invoke(record);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(
          "Cannot read the components of %s. Make it public in an exported package, annotate it with @Syntax, or add \"opens %s to dev.unbound\" to its module."
              .formatted(type.getName(), type.getPackageName()),
          e);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(
          "The accessor %s of %s threw.".formatted(accessor.getName(), type.getName()),
          e.getCause());
    }
  }
}
