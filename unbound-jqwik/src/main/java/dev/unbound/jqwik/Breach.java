package dev.unbound.jqwik;

import dev.unbound.jqwik.Form.Kind;
import java.util.List;
import java.util.Optional;

/**
 * Runs the scoped constraints inside a pattern, which they could not be given until it was built.
 */
final class Breach {
  private Breach() {}

  /**
   * The first {@code Embed} with a node that fails, or node of the pattern that does. It is empty
   * while a pattern further out is unbuilt, since that one's turn will cover this one.
   */
  static Optional<Draft> find(Form binder, Draft pattern, Scope around) {
    return around.patterns() == null
        ? Optional.empty()
        : inPattern(pattern, View.ofBuilt(binder, pattern, around));
  }

  private static Optional<Draft> inPattern(Draft pattern, View view) {
    if (pattern.form.kind == Kind.EMBED) {
      return holds(pattern.parts.get(0), view.scope()) ? Optional.empty() : Optional.of(pattern);
    }
    List<View> views = view.ofParts(pattern);
    for (int i = 0; i < views.size(); i++) {
      Optional<Draft> breach = inPattern(pattern.parts.get(i), views.get(i));
      if (breach.isPresent()) {
        return breach;
      }
    }
    return pattern.meetsScopedConstraint(view.scope()) ? Optional.empty() : Optional.of(pattern);
  }

  private static boolean holds(Draft term, Scope scope) {
    if (term.form.kind == Kind.BIND) {
      Draft pattern = term.parts.get(0);
      return find(term.form, pattern, scope).isEmpty()
          && (term.parts.size() == 1 || holds(term.parts.get(1), scope.under(pattern)));
    }
    return term.parts.stream().allMatch(part -> holds(part, scope))
        && term.meetsScopedConstraint(scope);
  }
}
