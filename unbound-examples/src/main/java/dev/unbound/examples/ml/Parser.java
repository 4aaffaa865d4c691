package dev.unbound.examples.ml;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Rec;
import dev.unbound.Telescope;
import dev.unbound.examples.common.Binders;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.OperatorParser;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.ml.Expr.App;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Bool;
import dev.unbound.examples.ml.Expr.Case;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.Int;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.Let;
import dev.unbound.examples.ml.Expr.LetRec;
import dev.unbound.examples.ml.Expr.LetStar;
import dev.unbound.examples.ml.Expr.ListOf;
import dev.unbound.examples.ml.Expr.Tuple;
import dev.unbound.examples.ml.Expr.Var;
import java.math.BigInteger;
import java.util.List;

/**
 * Reads a program, which is one expression.
 *
 * <pre>
 * expression = unary (operator unary)*
 * unary = "-" unary | atom+ | "fn" parameter+ "=>" expression
 *       | "if" expression "then" expression "else" expression
 *       | "case" expression "of" "|"? pattern "=>" expression ("|" pattern "=>" expression)*
 *       | ("let" | "letrec") definition ("and" definition)* "in" expression
 *       | "let*" definition (";" definition)* "in" expression
 * definition = (name | "_") parameter* "=" expression
 * atom = name | integer | "true" | "false" | "(" expressions ")" | "[" expressions "]"
 * </pre>
 */
public final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("fn", "if", "then", "else", "case", "of", "true", "false", "_")
          .withKeywords("let", "let*", "letrec", "and", "in")
          .withSymbols("+", "-", "*", "==", "<", "::", "=", "=>", "|", ",", ";", "[", "]")
          .withBlockComments("(*", "*)");

  private final Tokens tokens;
  private final PatternParser patterns;
  private final OperatorParser<Operator, Expr> operations;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    this.patterns = new PatternParser(tokens);
    this.operations =
        new OperatorParser<>(
            tokens,
            List.of(Operator.values()),
            this::unary,
            (operator, left, right, start, symbol) -> new Binary(operator, left, right, symbol));
  }

  /** Throws a {@link ProgramException} for a syntax error. */
  public static Expr parse(Source source) {
    Tokens tokens = LEXER.tokens(source);
    return tokens.whole(new Parser(tokens)::expression);
  }

  private Expr expression() {
    return tokens.nested(operations::read);
  }

  private Expr unary() {
    Ignore<Position> at = tokens.here();
    if (tokens.accept("-")) {
      Expr operand = tokens.nested(this::unary);
      return operand instanceof Int literal
          ? new Int(literal.value().negate(), at)
          : new Binary(Operator.SUBTRACT, new Int(BigInteger.ZERO, at), operand, at);
    }
    if (tokens.accept("fn")) {
      return function(patterns.parameter(), "=>", at);
    }
    if (tokens.accept("if")) {
      return new If(expression(), after("then"), after("else"), at);
    }
    if (tokens.accept("case")) {
      Expr subject = expression();
      tokens.expect("of");
      tokens.accept("|");
      return new Case(
          subject, tokens.separated("|", () -> Bind.of(patterns.branch(), after("=>"))), at);
    }
    if (tokens.accept("let")) {
      return new Let(Bind.of(distinctDefinitions(), after("in")), at);
    }
    if (tokens.accept("let*")) {
      List<Def> definitions = tokens.separated(";", this::definition);
      return new LetStar(Bind.of(new Telescope<>(definitions), after("in")), at);
    }
    if (tokens.accept("letrec")) {
      return new LetRec(Bind.of(new Rec<>(distinctDefinitions()), after("in")), at);
    }
    Expr result = atom();
    while (patterns.atAtom()) {
      result = new App(result, atom(), at);
    }
    return result;
  }

  private Expr after(String keywordOrSymbol) {
    return tokens.after(keywordOrSymbol, this::expression);
  }

  private List<Def> distinctDefinitions() {
    return Binders.separated(
        tokens,
        "and",
        this::definition,
        Def::name,
        "'%s' is defined twice; rename one, or shadow it with let*");
  }

  private Def definition() {
    Name<Expr> name = tokens.accept("_") ? Name.fresh(Expr.class, "_") : tokens.name(Expr.class);
    return Def.of(name, parametersThenBody("="));
  }

  private Expr parametersThenBody(String separator) {
    Ignore<Position> at = tokens.here();
    return patterns.atAtom() || tokens.at("_")
        ? tokens.nested(() -> function(patterns.parameter(), separator, at))
        : after(separator);
  }

  private Expr function(Pattern parameter, String separator, Ignore<Position> at) {
    Expr body = parametersThenBody(separator);
    if (parameter instanceof Pattern.Binder binder) {
      return new Lam(Bind.of(binder.name(), body), at);
    }
    // Being fresh, the name cannot capture an "argument" that the program itself uses.
    Name<Expr> name = Name.fresh(Expr.class, "argument");
    Expr match = new Case(new Var(name, at), List.of(Bind.of(parameter, body)), parameter.at());
    return new Lam(Bind.of(name, parameter instanceof Pattern.Wildcard ? body : match), at);
  }

  private Expr atom() {
    Ignore<Position> at = tokens.here();
    if (tokens.atIdentifier()) {
      return new Var(tokens.name(Expr.class), at);
    }
    if (tokens.atInteger()) {
      return new Int(tokens.integer("-"), at);
    }
    if (tokens.at("true", "false")) {
      return new Bool(tokens.next().is("true"), at);
    }
    if (tokens.at("(")) {
      List<Expr> items = tokens.bracketed("(", this::expression, ")");
      return items.size() == 1 ? items.get(0) : new Tuple(items, at);
    }
    if (tokens.at("[")) {
      return new ListOf(tokens.bracketed("[", this::expression, "]"), at);
    }
    throw tokens.expected("an expression");
  }
}
