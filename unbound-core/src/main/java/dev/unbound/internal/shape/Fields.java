package dev.unbound.internal.shape;

import com.google.common.collect.Iterables;
import dev.unbound.Opaque;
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

  private Fields() {}

  static boolean inNativeImage() {
    return System.getProperty("org.graalvm.nativeimage.imagecode") != null;
  }

  /** A record's components, as many as are left; none for any other class. */
  public static List<RecordComponent> componentsOf(Class<?> type) {
    RecordComponent[] components = recordComponents(type);
    return components == null ? List.of() : List.of(components);
  }

  static RecordComponent @Nullable [] recordComponents(Class<?> type) {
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

  /** An obfuscator may give fields of different types one name. */
  static int positionOf(Field field, List<RecordComponent> components) {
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
