package dev.unbound.internal.shape;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.Iterables;
import dev.unbound.Opaque;
import dev.unbound.internal.PerClass;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reflection on fields and components that allows for what shipping removes. A shrinker drops
 * unused accessors, components, annotations and generic signatures, but never hides a field that an
 * object has. A native image hides whatever was not registered.
 */
public final class Fields {
  static final Set<Class<?>> STATELESS = Set.of(Object.class, Record.class, Number.class);

  /** A record's fields in the order of its components; none if its module is not open. */
  private static final PerClass<List<Field>> READABLE =
      new PerClass<>() {
        @Override
        protected List<Field> compute(Class<?> type) {
          List<RecordComponent> components = componentsOf(type);
          List<Field> fields = components.isEmpty() ? List.of() : declaredBy(type);
          return fields.stream().allMatch(Field::trySetAccessible)
              ? fields.stream().sorted(comparingInt(f -> positionOf(f, components))).toList()
              : List.of();
        }
      };

  private Fields() {}

  static boolean inNativeImage() {
    return System.getProperty("org.graalvm.nativeimage.imagecode") != null;
  }

  /** A record's components, as many as are left; none for any other class. */
  public static List<RecordComponent> componentsOf(Class<?> type) {
    RecordComponent[] components = recordComponents(type);
    return components == null ? List.of() : List.of(components);
  }

  private static RecordComponent @Nullable [] recordComponents(Class<?> type) {
    try {
      return type.getRecordComponents();
    } catch (Error e) {
      // The class of the error for an unregistered record depends on the version of GraalVM.
      if (inNativeImage() && !(e instanceof VirtualMachineError)) {
        return null;
      }
      throw e;
    }
  }

  /**
   * The components of a record, or null if it is no record or they cannot be read. They come from
   * its fields, since an obfuscator may give the name of a removed accessor to any other method.
   */
  static @Nullable Object @Nullable [] valuesOf(Object leaf) {
    List<Field> fields = READABLE.get(leaf.getClass());
    if (fields.isEmpty()) {
      return LeafParts.components(leaf);
    }
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = fields.get(i).get(leaf);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("Cannot read " + fields.get(i) + ", which was opened.", e);
      }
    }
    return values;
  }

  /** An obfuscator may give fields of different types one name. */
  private static int positionOf(Field field, List<RecordComponent> components) {
    return Iterables.indexOf(
        components, c -> c.getName().equals(field.getName()) && c.getType() == field.getType());
  }

  /** The instance fields that a class itself declares. */
  static List<Field> declaredBy(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .toList();
  }

  /** The instance fields of a class and its superclasses, less those known to be opaque. */
  static List<Field> unvouched(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      declaredBy(owner).stream().filter(field -> !isOpaque(field)).forEach(fields::add);
    }
    return fields;
  }

  /**
   * Whether reflection shows the fields. In an image, a class that shows none may yet have some.
   */
  static boolean areVisible(@Nullable Class<?> type) {
    if (type == null || STATELESS.contains(type) || !inNativeImage()) {
      return true;
    }
    int shown = declaredBy(type).size();
    if (type.getSuperclass() == Record.class) {
      RecordComponent[] components = recordComponents(type);
      return components != null && components.length == shown;
    }
    return shown > 0 && areVisible(type.getSuperclass());
  }

  /** The generic type, or the raw one if a class that only the former names is gone. */
  static Type typeOf(Field field) {
    try {
      return field.getGenericType();
    } catch (TypeNotPresentException e) {
      return field.getType();
    }
  }

  private static boolean isOpaque(Field field) {
    List<RecordComponent> components = componentsOf(field.getDeclaringClass());
    int position = positionOf(field, components);
    return position >= 0 && isOpaque(components.get(position));
  }

  static boolean isOpaque(RecordComponent component) {
    Method accessor = component.getAccessor();
    return component.isAnnotationPresent(Opaque.class)
        || (accessor != null && accessor.isAnnotationPresent(Opaque.class));
  }
}
