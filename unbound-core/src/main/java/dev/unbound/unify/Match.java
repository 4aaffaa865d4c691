package dev.unbound.unify;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Unifier#match} found for the unknowns of a pattern. It is immutable.
 *
 * @param <S> the type of the terms
 */
public final class Match<S> {
  private final Nodes<S> nodes;
  private final Map<Name<?>, Solution<S>> found;

  Match(Nodes<S> nodes, Map<Name<?>, Solution<S>> found) {
    this.nodes = nodes;
    this.found = found;
  }

  /**
   * Replaces the pattern's unknowns all at once, in a term or in a container of terms, such as the
   * right-hand side of a rule. What was found is not looked into.
   *
   * @throws IllegalArgumentException as {@link Unifier#apply} does
   */
  public <T> T apply(T term) {
    Filler.Rule<S> rule =
        new Filler.Solving<>() {
          @Override
          @Nullable Solution<S> solution(Name<?> name) {
            return found.get(name);
          }
        };
    return new Filler<>(nodes, rule).fill(requireNonNull(term, "term"));
  }
}
