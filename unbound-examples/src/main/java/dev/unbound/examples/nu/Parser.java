package dev.unbound.examples.nu;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.OperatorParser;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Scope;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.nu.Expr.App;
import dev.unbound.examples.nu.Expr.Binary;
import dev.unbound.examples.nu.Expr.Bool;
import dev.unbound.examples.nu.Expr.If;
import dev.unbound.examples.nu.Expr.Int;
import dev.unbound.examples.nu.Expr.Lam;
import dev.unbound.examples.nu.Expr.Let;
import dev.unbound.examples.nu.Expr.Local;
import dev.unbound.examples.nu.Expr.New;
import dev.unbound.examples.nu.Expr.Operator;
import dev.unbound.examples.nu.Expr.Primitive;
import dev.unbound.examples.nu.Expr.Tuple;
import dev.unbound.examples.nu.Expr.Unary;
import dev.unbound.examples.nu.Expr.Var;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads a closed term. The nearest binder of a word decides its sort.
 *
 * <pre>
 * term        = \ x+ . term | new n+ (. | ->) term | let x y* = term in term
 *             | if term then term else term | sum [(== | &lt;) sum]
 * sum         = product {(+ | -) product}
 * product     = application {* application}
 * application = (primitive atom | - integer | atom) {atom}
 * atom        = word | integer | true | false | ( term ) | ( term , term )
 * </pre>
 *
 * The last operand of an operator or application may also be one of the first four forms.
 */
final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("new", "let", "in", "if", "then", "else", "true", "false")
          .withKeywords("fst", "snd", "pair?", "name?")
          .withSymbols("\\", ".", ",", "=", "==", "<", "+", "-", "*", "->")
          .withAlias("λ", "\\")
          .withAlias("→", "->")
          .withAlias("ν", "new");

  private final Tokens tokens;

  private final Scope scope;
  private final OperatorParser<Operator, Expr> operations;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    this.scope = new Scope(tokens, Map.of(Expr.class, "an identifier", Local.class, "a name"));
    this.operations =
        new OperatorParser<>(
            tokens,
            List.of(Operator.values()),
            this::application,
            (operator, left, right, start, symbol) -> new Binary(operator, left, right, symbol));
  }

  static Expr program(Source source) {
    Parser parser = new Parser(LEXER.tokens(source));
    return parser.tokens.whole(parser::term);
  }

  private Expr term() {
    return tokens.nested(operations::read);
  }

  private Expr application() {
    Ignore<Position> at = tokens.here();
    Expr term = head();
    while (tokens.atIdentifier()
        || tokens.atInteger()
        || tokens.at("(", "true", "false", "\\", "new", "let", "if")) {
      term = new App(term, atom(), at);
    }
    return term;
  }

  private Expr head() {
    Ignore<Position> at = tokens.here();
    for (Primitive primitive : Primitive.values()) {
      if (tokens.accept(primitive.keyword)) {
        return new Unary(primitive, atom(), at);
      }
    }
    return tokens.at("-") ? new Int(tokens.longInteger("-")) : atom();
  }

  private Expr atom() {
    Ignore<Position> at = tokens.here();
    if (tokens.accept("\\")) {
      return lambda(".");
    } else if (tokens.accept("new")) {
      return fresh(at);
    } else if (tokens.accept("let")) {
      return let(at);
    } else if (tokens.accept("if")) {
      return new If(term(), after("then"), after("else"), at);
    } else if (tokens.at("true", "false")) {
      return new Bool(tokens.next().is("true"));
    } else if (tokens.atInteger()) {
      return new Int(tokens.longInteger("-"));
    } else if (tokens.atIdentifier()) {
      return word();
    } else if (tokens.at("(")) {
      return tokens.between("(", this::termOrPair, ")");
    }
    throw tokens.expected("a term");
  }

  private Expr termOrPair() {
    Expr first = term();
    return tokens.accept(",") ? new Tuple(first, term()) : first;
  }

  private Expr word() {
    if (scope.at(Local.class)) {
      return new Local(scope.use(Local.class));
    }
    if (scope.at(Expr.class)) {
      return new Var(scope.use(Expr.class));
    }
    throw tokens.fault(
        tokens.peek().describe() + " is not bound; bind it with '\\', 'let' or 'new'");
  }

  /** One or more parameters, the separator, and the body. */
  private Expr lambda(String separator) {
    Name<Expr> name = tokens.name(Expr.class);
    return new Lam(scope.bind(name, () -> lambdaOrBody(separator)));
  }

  private Expr lambdaOrBody(String separator) {
    return tokens.atIdentifier() ? tokens.nested(() -> lambda(separator)) : after(separator);
  }

  private Expr fresh(Ignore<Position> at) {
    Name<Local> name = tokens.name(Local.class);
    Supplier<Expr> body =
        () ->
            tokens.atIdentifier()
                ? tokens.nested(() -> fresh(tokens.here()))
                : after(tokens.at("->") ? "->" : ".");
    return new New(scope.bind(name, body), at);
  }

  private Expr let(Ignore<Position> at) {
    Name<Expr> name = tokens.name(Expr.class);
    return new Let(lambdaOrBody("="), scope.bind(name, () -> after("in")), at);
  }

  private Expr after(String separator) {
    return tokens.after(separator, this::term);
  }
}
