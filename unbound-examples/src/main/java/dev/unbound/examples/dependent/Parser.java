package dev.unbound.examples.dependent;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Telescope;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.dependent.Expr.App;
import dev.unbound.examples.dependent.Expr.Lam;
import dev.unbound.examples.dependent.Expr.Pi;
import dev.unbound.examples.dependent.Expr.Universe;
import dev.unbound.examples.dependent.Expr.Var;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Reads the dependently typed language.
 *
 * <pre>
 * statement = "assume" name ":" expr | "def" name named? (":" expr)? "=" expr | expr
 * expr = "\" named "." expr | list(entry | expr) "->" expr | application ("->" expr)?
 * application = (name | "Type" | "(" expr ")") list(expr)*
 * named = list(entry)
 * entry = (name | "_") ":" expr
 * list(x) = "(" (x ("," x)*)? ")"
 * </pre>
 */
final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("assume", "def", "Type")
          .withSymbols("\\", ".", ",", ":", "->", "_", "=", ";")
          .withAlias("λ", "\\")
          .withAlias("→", "->");

  private final Tokens tokens;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
  }

  static List<Statement> program(Source source) {
    Tokens tokens = LEXER.tokens(source);
    return tokens.untilEnd(";", new Parser(tokens)::statement);
  }

  static Expr parse(String text) {
    Tokens tokens = LEXER.tokens(new Source(text));
    return tokens.whole(new Parser(tokens)::expr);
  }

  private Statement statement() {
    Position position = tokens.position();
    if (tokens.accept("assume")) {
      Name<Expr> name = tokens.name(Expr.class);
      tokens.expect(":");
      return new Statement.Assumption(position, name, expr());
    }
    return tokens.accept("def") ? definition(position) : new Statement.Query(position, expr());
  }

  private Statement definition(Position position) {
    Name<Expr> name = tokens.name(Expr.class);
    Ignore<Position> at = tokens.here();
    Telescope<Parameter> parameters = tokens.at("(") ? new Telescope<>(list(this::entry)) : null;
    Optional<Expr> type = tokens.accept(":") ? Optional.of(expr()) : Optional.empty();
    tokens.expect("=");
    Expr value = expr();
    if (parameters == null) {
      return new Statement.Definition(position, name, type, value);
    }
    // One pattern serves two binders: the function's type and its body.
    return new Statement.Definition(
        position,
        name,
        type.map(result -> new Pi(Bind.of(parameters, result), at)),
        new Lam(Bind.of(parameters, value), at));
  }

  private Expr expr() {
    return tokens.nested(this::lambdaOrArrow);
  }

  private Expr lambdaOrArrow() {
    Ignore<Position> at = tokens.here();
    if (tokens.accept("\\")) {
      Telescope<Parameter> parameters = new Telescope<>(list(this::entry));
      tokens.expect(".");
      return new Lam(Bind.of(parameters, expr()), at);
    }
    Expr term;
    if (tokens.at("(")) {
      // Only what follows the list tells a telescope from an expression in parentheses.
      List<Parameter> list =
          list(() -> tokens.peek(1).is(":") ? entry() : Parameter.anonymous(expr()));
      if (tokens.at("->")) {
        return arrow(list, at);
      }
      if (list.size() != 1 || !list.get(0).isAnonymous()) {
        throw tokens.expected("'->' after a list of parameters");
      }
      term = list.get(0).type();
    } else if (tokens.accept("Type")) {
      term = new Universe(at);
    } else if (tokens.atIdentifier()) {
      term = new Var(tokens.name(Expr.class), at);
    } else {
      throw tokens.expected("an expression");
    }
    while (tokens.at("(")) {
      term = new App(term, list(this::expr), at);
    }
    return tokens.at("->") ? arrow(List.of(Parameter.anonymous(term)), at) : term;
  }

  private Expr arrow(List<Parameter> parameters, Ignore<Position> at) {
    tokens.expect("->");
    return new Pi(Bind.of(new Telescope<>(parameters), expr()), at);
  }

  private Parameter entry() {
    Name<Expr> name = tokens.accept("_") ? null : tokens.name(Expr.class);
    if (!tokens.accept(":")) {
      throw tokens.expected("':' and the parameter's type");
    }
    return name == null ? Parameter.anonymous(expr()) : new Parameter(name, new Embed<>(expr()));
  }

  private <T> List<T> list(Supplier<T> item) {
    return tokens.bracketed("(", item, ")");
  }
}
