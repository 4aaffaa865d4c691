package dev.unbound.internal.ops;

import dev.unbound.Name;
import dev.unbound.internal.binder.Substitution;
import dev.unbound.internal.pattern.Layout;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Operations on the terms embedded in a pattern that stands outside any binder. */
public final class Embedded {
  private Embedded() {}

  public static Set<Name<?>> freeNames(Layout layout) {
    Set<Name<?>> names = new LinkedHashSet<>();
    for (int term = 0; term < layout.terms(); term++) {
      for (Name<?> name : FreeNames.of(layout.term(term))) {
        if (layout.resolve(name, term) < 0) {
          names.add(name);
        }
      }
    }
    return Collections.unmodifiableSet(names);
  }

  /** The pattern with checked values substituted, or null if nothing changes. */
  public static @Nullable Object substitute(Map<Name<?>, Object> values, Layout layout) {
    Set<Name<?>> binders = new HashSet<>(Arrays.asList(layout.binders()));
    Map<Name<?>, List<Name<?>>> atRisk = new HashMap<>();
    Object[] terms = new Object[layout.terms()];
    boolean changed = false;
    for (int i = 0; i < terms.length; i++) {
      Object term = layout.term(i);
      Map<Name<?>, Object> here = new HashMap<>();
      for (Name<?> name : FreeNames.of(term)) {
        Object value = values.get(name);
        if (value != null && layout.resolve(name, i) < 0) {
          here.put(name, value);
          List<Name<?>> shared =
              atRisk.computeIfAbsent(
                  name, key -> FreeNames.of(value).stream().filter(binders::contains).toList());
          for (Name<?> binder : shared) {
            if (layout.resolve(binder, i) >= 0 && isReplaced(name, value, term)) {
              throw new IllegalArgumentException(
                  "Substituting for %s would let the pattern's binder %s capture a free name of the value. Use Patterns.freshen first."
                      .formatted(name, binder));
            }
          }
        }
      }
      terms[i] = Substitution.apply(here, term);
      changed |= terms[i] != term;
    }
    return changed ? layout.rebuild(layout.binders(), terms) : null;
  }

  /** Whether the name's value would land in the term: it may occur only bare. */
  private static boolean isReplaced(Name<?> name, Object value, Object term) {
    return Substitution.apply(name, value, term) != term;
  }

  /** The pattern with other binders, and with the uses that they scope over renamed. */
  public static Object rename(Layout layout, Name<?>[] binders) {
    Object[] terms = new Object[layout.terms()];
    for (int i = 0; i < terms.length; i++) {
      Map<Name<?>, Name<?>> here = new HashMap<>();
      for (Name<?> name : FreeNames.of(layout.term(i))) {
        int binder = layout.resolve(name, i);
        if (binder >= 0) {
          here.put(name, binders[binder]);
        }
      }
      terms[i] = Substitution.apply(here, layout.term(i));
    }
    return layout.rebuild(binders, terms);
  }
}
