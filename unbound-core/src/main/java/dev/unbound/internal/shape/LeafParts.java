package dev.unbound.internal.shape;

import static java.util.Comparator.comparingInt;

import dev.unbound.internal.PerClass;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads inside a leaf, only to order or show it. Nothing here is ever rebuilt. */
public final class LeafParts {
  /** A record's fields in the order of its components; none if its module is not open. */
  private static final PerClass<List<Field>> READABLE =
      new PerClass<>() {
        @Override
        protected List<Field> compute(Class<?> type) {
          List<RecordComponent> components = Fields.componentsOf(type);
          List<Field> fields = components.isEmpty() ? List.of() : Fields.declaredBy(type);
          return fields.stream().allMatch(Field::trySetAccessible)
              ? fields.stream().sorted(comparingInt(f -> Fields.positionOf(f, components))).toList()
              : List.of();
        }
      };

  private LeafParts() {}

  /**
   * The components of a record, or null if it is no record or they cannot be read. They come from
   * its fields if possible, since an obfuscator may give a removed accessor's name to any method.
   */
  public static @Nullable Object @Nullable [] components(Object leaf) {
    List<Field> fields = READABLE.get(leaf.getClass());
    return fields.isEmpty()
        ? fromAccessors(leaf)
        : fields.stream().<@Nullable Object>map(field -> read(field, leaf)).toArray();
  }

  private static @Nullable Object @Nullable [] fromAccessors(Object leaf) {
    RecordComponent[] components = Fields.recordComponents(leaf.getClass());
    if (components == null) {
      return null;
    }
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      Method accessor = components[i].getAccessor();
      if (accessor == null || !accessor.trySetAccessible()) {
        return null;
      }
      try {
        values[i] = accessor.invoke(leaf);
      } catch (ReflectiveOperationException e) {
        return null;
      }
    }
    return values;
  }

  /** The elements of an array, or those fields of an object that can be read, by their names. */
  static @Nullable Object[] state(Object leaf) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; leaf.getClass().isArray() && i < Array.getLength(leaf); i++) {
      values.add(Array.get(leaf, i));
    }
    for (Class<?> owner = leaf.getClass(); owner != null; owner = owner.getSuperclass()) {
      Field[] fields = owner.getDeclaredFields();
      Arrays.sort(fields, Comparator.comparing(Field::getName));
      for (Field field : fields) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
            && field.trySetAccessible()) {
          values.add(read(field, leaf));
        }
      }
    }
    return values.toArray();
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field + ", although it was opened.", e);
    }
  }
}
