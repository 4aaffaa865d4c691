package dev.unbound.examples.nu;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Token;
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
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads a closed term. The nearest binder of a word decides its sort.
 *
 * <pre>
 * term        = \ x+ . term | new n+ . term | let x y* = term in term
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
          .withSymbols("\\", ".", ",", "=", "==", "<", "+", "-", "*")
          .withAlias("λ", "\\")
          .withAlias("ν", "new");

  private final Tokens tokens;

  /** What each word stands for, with its innermost binder on top. */
  private final Map<String, Deque<Expr>> meanings = new HashMap<>();

  private Parser(Tokens tokens) {
    this.tokens = tokens;
  }

  static Expr program(Source source) {
    Parser parser = new Parser(LEXER.tokens(source));
    return parser.tokens.whole(parser::term);
  }

  private Expr term() {
    return tokens.nested(this::comparison);
  }

  private Expr comparison() {
    Expr left = sum();
    if (!tokens.at("==", "<")) {
      return left;
    }
    Expr term = binary(tokens.at("==") ? Operator.EQUAL : Operator.LESS, left, this::sum);
    if (tokens.at("==", "<")) {
      throw new ProgramException(tokens.position(), "comparisons do not chain; add parentheses");
    }
    return term;
  }

  private Expr sum() {
    Expr term = product();
    while (tokens.at("+", "-")) {
      term = binary(tokens.at("+") ? Operator.PLUS : Operator.MINUS, term, this::product);
    }
    return term;
  }

  private Expr product() {
    Expr term = application();
    while (tokens.at("*")) {
      term = binary(Operator.TIMES, term, this::application);
    }
    return term;
  }

  private Expr binary(Operator operator, Expr left, Supplier<Expr> right) {
    Ignore<Position> at = tokens.here();
    tokens.expect(operator.symbol);
    return new Binary(operator, left, right.get(), at);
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
    Token word = tokens.next();
    Deque<Expr> known = meanings.get(word.text());
    if (known == null || known.isEmpty()) {
      throw new ProgramException(
          word.position(), word.describe() + " is not bound; bind it with '\\', 'let' or 'new'");
    }
    return known.element();
  }

  /** One or more parameters, the separator, and the body. */
  private Expr lambda(String separator) {
    Name<Expr> name = Name.of(Expr.class, tokens.identifier());
    return new Lam(bind(name, new Var(name), () -> lambdaOrBody(separator)));
  }

  private Expr lambdaOrBody(String separator) {
    return tokens.atIdentifier() ? tokens.nested(() -> lambda(separator)) : after(separator);
  }

  private Expr fresh(Ignore<Position> at) {
    Name<Local> name = Name.of(Local.class, tokens.identifier());
    Supplier<Expr> body =
        () -> tokens.atIdentifier() ? tokens.nested(() -> fresh(tokens.here())) : after(".");
    return new New(bind(name, new Local(name), body), at);
  }

  private Expr let(Ignore<Position> at) {
    Name<Expr> name = Name.of(Expr.class, tokens.identifier());
    return new Let(lambdaOrBody("="), bind(name, new Var(name), () -> after("in")), at);
  }

  private <S> Bind<Name<S>, Expr> bind(Name<S> name, Expr meaning, Supplier<Expr> body) {
    Deque<Expr> known = meanings.computeIfAbsent(name.text(), text -> new ArrayDeque<>());
    known.push(meaning);
    Bind<Name<S>, Expr> scope = Bind.of(name, body.get());
    known.pop();
    return scope;
  }

  private Expr after(String separator) {
    tokens.expect(separator);
    return term();
  }
}
