package dev.unbound.examples.ml;

import dev.unbound.Alt;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Patterns;
import dev.unbound.Terms;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Tokens;
import java.util.List;
import java.util.OptionalInt;

/**
 * Reads patterns.
 *
 * <pre>
 * pattern = cons ("|" cons)*
 * cons = parameter ("::" cons)?
 * parameter = name | "_" | "-"? integer | "true" | "false" | "(" patterns ")" | "[" patterns "]"
 * </pre>
 */
final class PatternParser {
  private final Tokens tokens;

  PatternParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Pattern branch() {
    return checked(pattern());
  }

  Pattern parameter() {
    return checked(atom());
  }

  /** {@code Bind.of} would refuse it too, but could not say where the fault is. */
  private static Pattern checked(Pattern pattern) {
    OptionalInt fault = Patterns.firstRepeat(pattern);
    if (fault.isEmpty()) {
      return pattern;
    }
    List<Name<?>> binders = Patterns.binders(pattern);
    Name<?> name = binders.get(fault.getAsInt());
    List<Pattern.Binder> places =
        Terms.subterms(Pattern.Binder.class, pattern).filter(b -> b.name().equals(name)).toList();
    boolean repeated = binders.indexOf(name) < fault.getAsInt();
    boolean inChoice = Terms.subterms(Pattern.Either.class, pattern).findAny().isPresent();
    throw new ProgramException(
        places.get(!repeated ? 0 : inChoice ? places.size() - 1 : 1).at().value(),
        "'%s' %s"
            .formatted(
                name.text(),
                repeated
                    ? "is bound twice in this pattern; rename one, or use _"
                    : "must be bound on both sides of '|', or on neither"));
  }

  /** Whether what comes next could start both an argument and a parameter. */
  boolean atAtom() {
    return tokens.atIdentifier() || tokens.atInteger() || tokens.at("true", "false", "(", "[");
  }

  private Pattern pattern() {
    List<Pattern> choices = tokens.separated("|", this::cons);
    Pattern first = choices.get(0);
    return choices.size() == 1 ? first : new Pattern.Either(new Alt<>(choices), first.at());
  }

  private Pattern cons() {
    return tokens.nested(
        () -> {
          Pattern head = atom();
          return tokens.accept("::") ? new Pattern.Cons(head, cons(), head.at()) : head;
        });
  }

  private Pattern atom() {
    Ignore<Position> at = tokens.here();
    if (tokens.atIdentifier()) {
      return new Pattern.Binder(tokens.name(Expr.class), at);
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
      List<Pattern> items = tokens.bracketed("(", this::pattern, ")");
      return items.size() == 1 ? items.get(0) : new Pattern.Tuple(items, at);
    }
    if (tokens.at("[")) {
      return new Pattern.ListOf(tokens.bracketed("[", this::pattern, "]"), at);
    }
    throw tokens.expected("a name or a pattern");
  }
}
