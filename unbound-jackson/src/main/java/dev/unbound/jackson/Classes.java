package dev.unbound.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.Annotations;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.internal.store.Adapted;
import dev.unbound.internal.store.Maker;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Questions about classes that writing and reading must answer alike. */
final class Classes {
  private static final Set<Class<?>> LIBRARY =
      Set.of(
          Name.class,
          Bind.class,
          SetBind.class,
          TRec.class,
          Pair.class,
          Ignore.class,
          Embed.class,
          Shift.class,
          Rebind.class,
          Rec.class,
          Telescope.class,
          Alt.class);

  private Classes() {}

  static boolean isOfTheLibrary(Class<?> type) {
    return LIBRARY.contains(type);
  }

  static boolean isOfTheJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Whether a value that Jackson meets is a table. Collections of terms stay Jackson's own. */
  static boolean isStored(Class<?> type) {
    if (isOfTheJdk(type) || Collection.class.isAssignableFrom(type)) {
      return false;
    }
    if (isOfTheLibrary(type) || Maker.isSyntax(type)) {
      return true;
    }
    return !Map.class.isAssignableFrom(type) && Adapted.of(type) != null;
  }

  static boolean isLeftToJackson(BeanDescription bean) {
    Annotations annotations = bean.getClassAnnotations();
    return annotations.has(JsonTypeInfo.class) || annotations.has(JsonSerialize.class);
  }

  /** The class and its supertypes, nearest first. */
  static List<Class<?>> supertypes(Class<?> type) {
    List<Class<?>> found = new ArrayList<>(List.of(type));
    for (int i = 0; i < found.size(); i++) {
      Class<?> next = found.get(i);
      Stream.<Class<?>>concat(
              Stream.ofNullable(next.getSuperclass()), Stream.of(next.getInterfaces()))
          .filter(parent -> !found.contains(parent))
          .forEach(found::add);
    }
    if (type.isInterface()) {
      found.add(Object.class);
    }
    return found;
  }

  /** The classes at the bottom of a sealed hierarchy, or else the class itself. */
  static Set<Class<?>> cases(Class<?> type) {
    if (!type.isSealed() || type.isEnum()) {
      return Set.of(type);
    }
    Set<Class<?>> cases = new LinkedHashSet<>();
    Stream.of(type.getPermittedSubclasses()).forEach(sub -> cases.addAll(cases(sub)));
    return cases;
  }

  static boolean isCase(Class<?> type) {
    return (type.isRecord() || type.isEnum()) && Maker.isSyntax(type);
  }
}
