package dev.unbound.jqwik;

import dev.unbound.jqwik.Form.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses a grammar that has no terms, and says why it has none. */
final class Inhabitants {
  private Inhabitants() {}

  /** A case that can never be made would otherwise go untested without a word. */
  static void requireFinite(Grammar grammar) {
    for (Form form : grammar.forms) {
      if (form.kind == Kind.CHOICE
          && isEmpty(grammar, form)
          && (form == grammar.root || isEndless(grammar, form, new HashSet<>()))) {
        throw new IllegalArgumentException(
            "%s has no finite value: each of its cases has weight 0, or needs a value that has none. Add a case that ends the recursion, or give one a weight."
                .formatted(form.type));
      }
    }
  }

  static void requireOneThatFits(Grammar grammar) {
    int smallest = grammar.size(grammar.root, grammar.available(List.of()));
    if (smallest == Grammar.NONE) {
      throw new IllegalArgumentException(
          "%s has no %s: each needs a name that nothing binds. Allow free names of the sorts %s with withFreeNames, or add a case that needs none."
              .formatted(
                  grammar.root.type,
                  grammar.freeNames.isEmpty()
                      ? "closed value"
                      : "value with only the free names " + grammar.freeNames,
                  grammar.usedSorts().stream().map(Class::getSimpleName).toList()));
    }
    if (smallest > grammar.maxSize) {
      throw new IllegalArgumentException(
          "The smallest %s has %d nodes, but at most %d are allowed. Raise withMaxSize."
              .formatted(grammar.root.type, smallest, grammar.maxSize));
    }
  }

  private static boolean isEmpty(Grammar grammar, Form form) {
    return grammar.size(form, Grammar.ALL_SORTS) == Grammar.NONE;
  }

  /** Whether a form with no value owes that to a cycle, and not to cases that were left out. */
  private static boolean isEndless(Grammar grammar, Form form, Set<Form> seen) {
    if (!seen.add(form)) {
      return true;
    }
    List<Form> empty = form.parts.stream().filter(part -> isEmpty(grammar, part)).toList();
    return !empty.isEmpty() && empty.stream().allMatch(part -> isEndless(grammar, part, seen));
  }
}
