package dev.unbound.internal.shape;

import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.name.Sort;
import org.jspecify.annotations.Nullable;

/** Checks what is to be substituted for a name. */
public final class Values {
  private Values() {}

  /** Throws unless {@code value} can be substituted for {@code name}. */
  public static void check(Name<?> name, @Nullable Object value) {
    Sort sort = Names.stem(name).sort;
    if (!sort.hasVariableCase || !sort.type.isInstance(value)) {
      checkSlowly(sort, name, value);
    }
  }

  private static void checkSlowly(Sort sort, Name<?> name, @Nullable Object value) {
    if (GeneratedCode.variableCases(sort.type).noneMatch(found -> found.sort() == sort.type)) {
      throw new IllegalArgumentException(
          "Cannot substitute for %s: its sort %s has no @Variable case. Declare one, or use Terms.rename."
              .formatted(name, sort.type.getName()));
    }
    sort.hasVariableCase = true;
    if (!sort.type.isInstance(value)) {
      throw new IllegalArgumentException(
          "Cannot substitute %s for %s: expected a value of its sort, %s."
              .formatted(
                  value == null ? "null" : "a " + value.getClass().getName(),
                  name,
                  sort.type.getName()));
    }
  }
}
