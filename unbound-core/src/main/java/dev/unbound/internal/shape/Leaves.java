package dev.unbound.internal.shape;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether something that is not syntax may pass as a leaf, where only its value can tell.
 * The reflection here serves to refuse values, never to traverse them.
 */
public final class Leaves {
  private Leaves() {}

  /** Whether no instance of exactly this class can reach a name, to judge by its fields' types. */
  public static boolean cannotHoldNames(Class<?> type) {
    return hasCleanFields(type, new HashSet<>());
  }

  private static boolean hasCleanFields(Class<?> type, Set<Class<?>> assumed) {
    if (type.isPrimitive() || Enum.class.isAssignableFrom(type) || !assumed.add(type)) {
      return true;
    }
    if (type.isArray()) {
      return isClean(type.getComponentType(), assumed);
    }
    if (isOfTheJdk(type)) {
      return type == Class.class || isJdkValue(type);
    }
    if (type == Name.class || GeneratedCode.isSyntax(type)) {
      return false;
    }
    return Fields.areVisible(type)
        && Fields.unvouched(type).stream().allMatch(f -> isClean(Fields.typeOf(f), assumed));
  }

  /** Whether no value of a declared type can reach a name. */
  static boolean isClean(Type type, Set<Class<?>> assumed) {
    if (type instanceof WildcardType wildcard) {
      return isClean(wildcard.getUpperBounds()[0], assumed);
    }
    if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
      boolean container =
          ContainerShape.of(raw) != null || raw == Pair.class || raw == Ignore.class;
      return container
          ? Stream.of(generic.getActualTypeArguments()).allMatch(t -> isClean(t, assumed))
          : isClean(raw, assumed);
    }
    if (!(type instanceof Class<?> declared)) {
      return false;
    }
    if (declared.isSealed() && !declared.isEnum() && !Fields.inNativeImage()) {
      return hasCleanFields(declared, assumed)
          && Stream.of(declared.getPermittedSubclasses()).allMatch(t -> isClean(t, assumed));
    }
    boolean exact =
        Modifier.isFinal(declared.getModifiers())
            || declared.isEnum()
            || declared == Path.class
            || (isOfTheJdk(declared) && !declared.isInterface() && declared != Object.class);
    return exact && hasCleanFields(declared, assumed);
  }

  static boolean isOfTheJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The JDK's fields are closed to us, but what holds a user's objects is generic or iterable. */
  private static boolean isJdkValue(Class<?> type) {
    return Path.class.isAssignableFrom(type)
        || !(type.getTypeParameters().length > 0
            || type.isHidden()
            || type == Record.class
            || Stream.of(
                    Iterable.class, Iterator.class, Map.class, Map.Entry.class, Throwable.class)
                .anyMatch(holder -> holder.isAssignableFrom(type)));
  }

  /** Throws unless this very value can be seen to hold no names. */
  static void check(Object leaf) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.add(leaf);
    while (!pending.isEmpty()) {
      Object value = pending.remove(pending.size() - 1);
      Shape shape = Shapes.lenient(value);
      if (value == null || shape == AtomShape.LEAF || !seen.add(value)) {
        continue;
      }
      if (shape == AtomShape.NAME || shape == AtomShape.BIND) {
        throw Advice.notSyntax(leaf, "holds names");
      }
      if (shape != AtomShape.SUSPECT) {
        Collections.addAll(pending, shape.parts(value));
      } else if (value instanceof Object[] array) {
        Collections.addAll(pending, array);
      } else if (Fields.areVisible(value.getClass())) {
        Fields.unvouched(value.getClass()).forEach(field -> pending.add(read(field, value, leaf)));
      } else {
        throw Advice.unregistered(value.getClass());
      }
    }
  }

  private static @Nullable Object read(Field field, Object owner, Object leaf) {
    try {
      if (isClean(Fields.typeOf(field), new HashSet<>())) {
        return null;
      }
      if (field.trySetAccessible()) {
        return field.get(owner);
      }
      if (field.getDeclaringClass().isRecord()) {
        return field.getDeclaringClass().getMethod(field.getName()).invoke(owner);
      }
    } catch (ReflectiveOperationException e) {
      throw (IllegalStateException) Advice.notSyntax(leaf, "may hold names").initCause(e);
    }
    throw Advice.notSyntax(leaf, "may hold names");
  }
}
