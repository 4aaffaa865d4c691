package dev.unbound.internal.print;

import dev.unbound.Name;
import dev.unbound.internal.ops.FreeNames;
import dev.unbound.internal.pattern.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which binders of an opened pattern would capture a name, if they kept their texts. */
final class Shadows {
  private final Layout layout;
  private final Object body;
  private final Function<Name<?>, List<Name<?>>> rivalsOf;

  /** The binders, and the names that have their texts. Null until something is asked. */
  private @Nullable Set<Name<?>> used;

  private final Set<Name<?>> capturing = new HashSet<>();

  /** With {@code rivalsOf} for the names in scope that are spelled as a binder's text is. */
  Shadows(Layout layout, Object body, Function<Name<?>, List<Name<?>>> rivalsOf) {
    this.layout = layout;
    this.body = body;
    this.rivalsOf = rivalsOf;
  }

  /** Whether a binder or a rival is used in the body or in an embedded term. */
  boolean isUsed(Name<?> name) {
    return search().contains(name);
  }

  boolean captures(Name<?> binder) {
    if (rivalsOf.apply(binder).isEmpty()) {
      return false;
    }
    search();
    return capturing.contains(binder);
  }

  private Set<Name<?>> search() {
    if (used != null) {
      return used;
    }
    // For each rival, the binders with its text that are not yet known to capture it.
    Map<Name<?>, List<Name<?>>> threats = new HashMap<>();
    Set<Name<?>> sought = new HashSet<>();
    for (Name<?> binder : layout.binders()) {
      sought.add(binder);
      for (Name<?> rival : rivalsOf.apply(binder)) {
        sought.add(rival);
        threats.computeIfAbsent(rival, key -> new ArrayList<>(1)).add(binder);
      }
    }
    used = new HashSet<>();
    for (int place = 0; place <= layout.terms(); place++) {
      boolean isBody = place == layout.terms();
      Object term = isBody ? body : layout.term(place);
      for (Name<?> name : FreeNames.among(sought, FreeNames.of(term))) {
        used.add(name);
        List<Name<?>> binders = threats.get(name);
        if (binders != null && (isBody || layout.seesBinders(place))) {
          int here = place;
          binders.stream().filter(b -> layout.resolve(b, here) >= 0).forEach(capturing::add);
          binders.removeIf(capturing::contains);
        }
      }
    }
    return used;
  }
}
