package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.reflect.TypeToken;
import dev.unbound.Adapter;
import dev.unbound.Opaque;
import dev.unbound.Syntax;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and builds the user's records, which need not be public. */
final class Reflection {
  private static final ClassValue<Boolean> SYNTAX =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return roots(type).findAny().isPresent();
        }
      };

  private Reflection() {}

  /** The types annotated {@code @Syntax} that cover this one, itself included. */
  private static Stream<Class<?>> roots(Class<?> type) {
    if (!type.isRecord() && !type.isEnum() && !(type.isSealed() && type.isInterface())) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.<Class<?>>of(type).filter(t -> t.isAnnotationPresent(Syntax.class)),
        Stream.of(type.getInterfaces()).flatMap(Reflection::roots));
  }

  static boolean isSyntax(Class<?> type) {
    return SYNTAX.get(type);
  }

  static boolean isOpaque(RecordComponent component) {
    return component.isAnnotationPresent(Opaque.class)
        || component.getAccessor().isAnnotationPresent(Opaque.class);
  }

  /** The canonical constructor, as a function that throws whatever the constructor throws. */
  static Function<List<?>, Object> constructor(Class<?> record) {
    Constructor<?> constructor =
        constructor(
            record,
            Stream.of(record.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new));
    return components -> call(() -> constructor.newInstance(components.toArray()));
  }

  private static Constructor<?> constructor(Class<?> type, Class<?>[] parameters) {
    return accessible(call(() -> type.getDeclaredConstructor(parameters)), type);
  }

  static @Nullable Object read(RecordComponent component, Object record) {
    Method accessor = accessible(component.getAccessor(), record.getClass());
    return call(() -> Optional.ofNullable(accessor.invoke(record))).orElse(null);
  }

  /** The adapters that a record's components may use, by the class that each adapts. */
  static Map<Class<?>, Adapter<Object>> adapters(Class<?> record) {
    Map<Class<?>, Adapter<Object>> found = new LinkedHashMap<>();
    for (Class<?> root : roots(record).toList()) {
      for (Class<?> listed : root.getAnnotation(Syntax.class).adapters()) {
        Class<?> adapted =
            TypeToken.of(listed).resolveType(Adapter.class.getTypeParameters()[0]).getRawType();
        Constructor<?> constructor = constructor(listed, new Class<?>[0]);
        found.putIfAbsent(adapted, Casts.restore(call(() -> constructor.newInstance())));
      }
    }
    return found;
  }

  private static <M extends AccessibleObject> M accessible(M member, Class<?> owner) {
    if (!member.trySetAccessible()) {
      throw new IllegalStateException(
          "Cannot reach %s by reflection. Add \"opens %s;\" to its module, or run the tests on the class path."
              .formatted(owner.getName(), owner.getPackageName()));
    }
    return member;
  }

  private interface Call<R> {
    R run() throws ReflectiveOperationException;
  }

  private static <R> R call(Call<R> call) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
