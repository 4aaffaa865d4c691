package dev.unbound.examples.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.lambda.Expr.App;
import dev.unbound.examples.lambda.Expr.Lam;
import dev.unbound.examples.lambda.Expr.Var;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads lambda terms. It keeps no table of names in scope: {@link Bind#of} does the binding.
 *
 * <pre>
 * term = operand+
 * operand = name | "(" term ")" | "\" name+ "." term | "let" (name "=" term ";"?)+ "in" term
 * </pre>
 */
public final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("let", "in")
          .withSymbols("\\", ".", "=", ";")
          .withAlias("λ", "\\");

  /** A term of a file, and where it starts. */
  public record Entry(Position position, Expr term) {}

  private final Tokens tokens;

  /** How many {@code (} and {@code let} are open. While any is, a line break ends nothing. */
  private int unfinished;

  private Parser(Source source) {
    tokens = LEXER.tokens(source);
  }

  /** Reads text that holds exactly one term. */
  public static Expr parse(String text) {
    Parser parser = new Parser(new Source(text));
    return parser.tokens.whole(parser::term);
  }

  /** Reads every term of a file. */
  public static List<Expr> terms(Source source) {
    return entries(source).stream().map(Entry::term).toList();
  }

  /** Reads every term of a file, with its position. */
  public static List<Entry> entries(Source source) {
    Parser parser = new Parser(source);
    List<Entry> entries = new ArrayList<>();
    while (!parser.tokens.atEnd()) {
      entries.add(new Entry(parser.tokens.position(), parser.term()));
      if (!parser.tokens.atLineStart()) {
        throw parser.tokens.expected("an argument or the end of the line");
      }
    }
    return entries;
  }

  private Expr term() {
    return tokens.nested(this::application);
  }

  private Expr application() {
    Expr term = operand();
    while ((unfinished > 0 || !tokens.atLineStart())
        && (tokens.atIdentifier() || tokens.at("(", "\\", "let"))) {
      term = new App(term, operand());
    }
    return term;
  }

  private Expr operand() {
    if (tokens.atIdentifier()) {
      return new Var(tokens.name(Expr.class));
    }
    if (tokens.accept("\\")) {
      return lambda();
    }
    if (tokens.accept("let")) {
      unfinished++;
      return definitions();
    }
    if (!tokens.at("(")) {
      throw tokens.expected("a term");
    }
    unfinished++;
    Expr term = tokens.between("(", this::term, ")");
    unfinished--;
    return term;
  }

  private Expr lambda() {
    Name<Expr> parameter = tokens.name(Expr.class);
    if (tokens.atIdentifier()) {
      return new Lam(Bind.of(parameter, tokens.nested(this::lambda)));
    }
    tokens.expect(".");
    return new Lam(Bind.of(parameter, term()));
  }

  /** {@code let x = value in body} is the redex {@code (\x.body) value}. */
  private Expr definitions() {
    Name<Expr> name = tokens.name(Expr.class);
    tokens.expect("=");
    Expr value = term();
    boolean separated = tokens.accept(";");
    Expr body;
    if (tokens.accept("in")) {
      unfinished--;
      body = term();
    } else if (separated && tokens.atIdentifier()) {
      body = tokens.nested(this::definitions);
    } else {
      throw tokens.expected(separated ? "a definition or 'in'" : "';' or 'in' after a definition");
    }
    return new App(new Lam(Bind.of(name, body)), value);
  }
}
