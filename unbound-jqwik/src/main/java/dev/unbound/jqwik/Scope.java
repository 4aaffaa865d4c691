package dev.unbound.jqwik;

import dev.unbound.Name;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a place in a term sees.
 *
 * @param names the binders, the innermost last
 * @param patterns those that hold the binders, or null if one of them is not yet built
 */
record Scope(List<Name<?>> names, @Nullable List<Object> patterns) {
  static final Scope EMPTY = of(List.of());

  /** For names that no generated pattern binds. */
  static Scope of(List<Name<?>> names) {
    return new Scope(names, List.of());
  }

  /** The scope of a binder's body, given its pattern, which is built. */
  Scope under(Draft pattern) {
    return new Scope(pattern.extend(names), patternsWith(pattern.value));
  }

  @Nullable List<Object> patternsWith(@Nullable Object pattern) {
    return patterns == null || pattern == null
        ? patterns
        : Stream.concat(patterns.stream(), Stream.of(pattern)).toList();
  }
}
