package dev.unbound.examples.systemf;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.systemf.Expr.Add;
import dev.unbound.examples.systemf.Expr.App;
import dev.unbound.examples.systemf.Expr.Lam;
import dev.unbound.examples.systemf.Expr.Let;
import dev.unbound.examples.systemf.Expr.Literal;
import dev.unbound.examples.systemf.Expr.TypeApp;
import dev.unbound.examples.systemf.Expr.TypeLam;
import dev.unbound.examples.systemf.Expr.Var;
import dev.unbound.examples.systemf.Type.Arrow;
import dev.unbound.examples.systemf.Type.Forall;
import dev.unbound.examples.systemf.Type.Int;
import dev.unbound.examples.systemf.Type.TypeVar;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Reads System F. Where a name stands decides its sort, so a type and a term may share a spelling.
 *
 * <pre>
 * statement = "type" name "=" type | "def" name (":" type)? "=" term | term
 * type = "forall" name+ "." type | (name | "Int" | "(" type ")") ("->" type)?
 * term = application ("+" application)*
 * application = operand (operand | "[" type "]")*
 * operand = name | integer | "(" term ")" | "\" name ":" type "." term | "/\" name+ "." term
 *         | "let" name "=" term "in" term
 * </pre>
 */
final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("type", "def", "let", "in", "forall", "Int")
          .withSymbols("\\", "/\\", ".", ":", "->", "[", "]", "+", "=", ";")
          .withAlias("λ", "\\")
          .withAlias("Λ", "/\\")
          .withAlias("∀", "forall")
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
    return tokens.whole(new Parser(tokens)::term);
  }

  static Type parseType(String text) {
    Tokens tokens = LEXER.tokens(new Source(text));
    return tokens.whole(new Parser(tokens)::type);
  }

  private Statement statement() {
    Position position = tokens.position();
    if (tokens.accept("type")) {
      Name<Type> name = tokens.name(Type.class);
      tokens.expect("=");
      return new Statement.Abbreviation(position, name, type());
    }
    if (tokens.accept("def")) {
      Name<Expr> name = tokens.name(Expr.class);
      Optional<Type> type = tokens.accept(":") ? Optional.of(type()) : Optional.empty();
      tokens.expect("=");
      return new Statement.Definition(position, name, type, term());
    }
    return new Statement.Query(position, term());
  }

  private Type type() {
    return tokens.nested(() -> tokens.accept("forall") ? forall() : arrow());
  }

  private Type forall() {
    Name<Type> name = tokens.name(Type.class);
    return new Forall(Bind.of(name, endOfBinders() ? type() : tokens.nested(this::forall)));
  }

  private Type arrow() {
    Type left = simpleType();
    return tokens.accept("->") ? new Arrow(left, type()) : left;
  }

  private Type simpleType() {
    if (tokens.atIdentifier()) {
      Ignore<Position> at = tokens.here();
      return new TypeVar(tokens.name(Type.class), at);
    }
    if (tokens.accept("Int")) {
      return new Int();
    }
    if (tokens.at("(")) {
      return tokens.between("(", this::type, ")");
    }
    throw tokens.expected("a type");
  }

  private Expr term() {
    return tokens.nested(this::sum);
  }

  private Expr sum() {
    Expr term = application();
    while (tokens.accept("+")) {
      term = new Add(term, application(), term.at());
    }
    return term;
  }

  private Expr application() {
    Expr term = operand();
    while (true) {
      if (tokens.at("[")) {
        term = new TypeApp(term, tokens.between("[", this::type, "]"), term.at());
      } else if (tokens.atIdentifier()
          || tokens.atInteger()
          || tokens.at("(", "\\", "/\\", "let")) {
        term = new App(term, operand(), term.at());
      } else {
        return term;
      }
    }
  }

  private Expr operand() {
    Ignore<Position> at = tokens.here();
    if (tokens.atIdentifier()) {
      return new Var(tokens.name(Expr.class), at);
    }
    if (tokens.atInteger()) {
      return new Literal(new BigInteger(tokens.next().text()), at);
    }
    if (tokens.at("(")) {
      return tokens.between("(", this::term, ")");
    }
    if (tokens.accept("\\")) {
      Name<Expr> name = tokens.name(Expr.class);
      if (!tokens.accept(":")) {
        throw tokens.expected("':' and the parameter's type");
      }
      Type parameter = type();
      tokens.expect(".");
      return new Lam(parameter, Bind.of(name, term()), at);
    }
    if (tokens.accept("/\\")) {
      return typeLambda(at);
    }
    if (tokens.accept("let")) {
      Name<Expr> name = tokens.name(Expr.class);
      tokens.expect("=");
      Expr value = term();
      tokens.expect("in");
      return new Let(value, Bind.of(name, term()), at);
    }
    throw tokens.expected("a term");
  }

  private Expr typeLambda(Ignore<Position> at) {
    Name<Type> name = tokens.name(Type.class);
    Expr body = endOfBinders() ? term() : tokens.nested(() -> typeLambda(at));
    return new TypeLam(Bind.of(name, body), at);
  }

  /** Reads the dot after a list of type variables, unless another variable comes first. */
  private boolean endOfBinders() {
    if (tokens.atIdentifier()) {
      return false;
    }
    tokens.expect(".");
    return true;
  }
}
