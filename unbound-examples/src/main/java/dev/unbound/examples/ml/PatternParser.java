package dev.unbound.examples.ml;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Token;
import dev.unbound.examples.common.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads patterns.
 *
 * <pre>
 * pattern = parameter ("::" pattern)?
 * parameter = name | "_" | "-"? integer | "true" | "false" | "(" patterns ")" | "[" patterns "]"
 * </pre>
 */
final class PatternParser {
  private final Tokens tokens;

  PatternParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Pattern branch() {
    return pattern(new HashSet<>());
  }

  Pattern parameter() {
    return atom(new HashSet<>());
  }

  /** Whether what comes next could start both an argument and a parameter. */
  boolean atAtom() {
    return tokens.atIdentifier() || tokens.atInteger() || tokens.at("true", "false", "(", "[");
  }

  private Pattern pattern(Set<String> seen) {
    return tokens.nested(
        () -> {
          Pattern head = atom(seen);
          return tokens.accept("::") ? new Pattern.Cons(head, pattern(seen), head.at()) : head;
        });
  }

  private Pattern atom(Set<String> seen) {
    Ignore<Position> at = tokens.here();
    if (tokens.atIdentifier()) {
      Token name = tokens.next();
      // Bind.of would refuse it too, but could not say where it is.
      if (!seen.add(name.text())) {
        throw new ProgramException(
            at.value(), name.describe() + " is bound twice in this pattern; rename one, or use _");
      }
      return new Pattern.Binder(Name.of(Expr.class, name.text()), at);
    }
    if (tokens.accept("_")) {
      return new Pattern.Wildcard(at);
    }
    if (tokens.atInteger() || tokens.at("-")) {
      return new Pattern.Int(tokens.integer("-"), at);
    }
    if (tokens.at("true", "false")) {
      return new Pattern.Bool(tokens.next().is("true"), at);
    }
    if (tokens.at("(")) {
      List<Pattern> items = tokens.bracketed("(", () -> pattern(seen), ")");
      return items.size() == 1 ? items.get(0) : new Pattern.Tuple(items, at);
    }
    if (tokens.at("[")) {
      return new Pattern.ListOf(tokens.bracketed("[", () -> pattern(seen), "]"), at);
    }
    throw tokens.expected("a name or a pattern");
  }
}
