package dev.unbound.examples.necessity;

import static java.util.Objects.requireNonNull;

import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.examples.common.Binders;
import dev.unbound.examples.common.OperatorParser;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Scope;
import dev.unbound.examples.common.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads one pattern.
 *
 * <pre>
 * pattern = call (operator call)*
 * call = operand ("(" pattern ":" type ")")*
 * operand = "[" name name* "]" | name | constant | "(" pattern ")" | "\" name ":" type "." pattern
 * </pre>
 */
final class PatternParser {
  private final Tokens tokens;
  private final Scope scope;
  private final TypeParser types;
  private final List<Pair<Name<Expr>, Position>> holes = new ArrayList<>();
  private final OperatorParser<Operator, Pattern> operations;

  /** Two lambdas side by side may share a spelling, but a pattern may not repeat a binder. */
  private final Map<Name<Pattern>, Name<Pattern>> locals = new HashMap<>();

  PatternParser(Tokens tokens, Scope scope, TypeParser types) {
    this.tokens = tokens;
    this.scope = scope;
    this.types = types;
    this.operations =
        new OperatorParser<>(
            tokens,
            List.of(Operator.values()),
            this::call,
            (operator, left, right, start, symbol) ->
                new Pattern.Operation(operator, left, right, start));
  }

  Pattern whole() {
    Pattern pattern = operand();
    Binders.requireDistinct(
        holes,
        Pair::first,
        i -> holes.get(i).second(),
        "%s is bound twice in this pattern; rename one");
    return pattern;
  }

  private Pattern pattern() {
    return tokens.nested(operations::read);
  }

  private Pattern call() {
    Pattern function = operand();
    while (tokens.accept("(")) {
      function = new Pattern.Call(function, pattern(), typeBefore(")"), function.at());
    }
    if (tokens.atIdentifier() || tokens.atInteger() || tokens.at("[")) {
      throw tokens.expected("an argument with its type, as in f (x : int)");
    }
    return function;
  }

  private Pattern operand() {
    Ignore<Position> at = tokens.here();
    Optional<Constant> constant = Constant.read(tokens);
    if (constant.isPresent()) {
      return new Pattern.Exactly(new Embed<>(constant.get()), at);
    }
    if (scope.at(Pattern.class)) {
      return new Pattern.Local(new Embed<>(local()), at);
    }
    if (scope.at(Symbol.class)) {
      return new Pattern.Named(new Embed<>(scope.use(Symbol.class)), at);
    }
    if (tokens.at("[")) {
      return tokens.between("[", () -> hole(at), "]");
    }
    if (tokens.accept("\\")) {
      return lambda(at);
    }
    if (tokens.at("(")) {
      return tokens.between("(", this::pattern, ")");
    }
    throw tokens.expected("a pattern, such as [E] for any code, or a name that is in scope");
  }

  private Pattern hole(Ignore<Position> at) {
    Position position = tokens.position();
    Name<Expr> variable = tokens.name(Expr.class);
    holes.add(new Pair<>(variable, position));
    List<Name<Pattern>> allowed = new ArrayList<>();
    while (tokens.atIdentifier()) {
      allowed.add(local());
    }
    return new Pattern.Hole(variable, new Embed<>(List.copyOf(allowed)), at);
  }

  private Pattern lambda(Ignore<Position> at) {
    Name<Pattern> written = tokens.name(Pattern.class);
    Embed<Type> parameter = typeBefore(".");
    Name<Pattern> local = written.fresh();
    Name<Pattern> shadowed = locals.getOrDefault(written, written);
    locals.put(written, local);
    Pattern body = scope.with(List.of(written), this::pattern);
    locals.put(written, shadowed);
    return new Pattern.Lambda(parameter, new Rebind<>(local, body), at);
  }

  private Name<Pattern> local() {
    return requireNonNull(locals.get(scope.use(Pattern.class)));
  }

  private Embed<Type> typeBefore(String end) {
    return new Embed<>(types.annotation(end));
  }
}
