package dev.unbound.examples.naming;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rec;
import dev.unbound.examples.common.Binders;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Token;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Definition;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.If;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Parallel;
import dev.unbound.examples.naming.Expr.Read;
import dev.unbound.examples.naming.Expr.Var;
import dev.unbound.examples.naming.Program.Cell;
import java.util.List;

/**
 * Reads a program. A plain {@code let x = a in b} is read as {@code (\x. b; free x) a}.
 *
 * <pre>
 * program = ("heap" binder "=" term ("," binder "=" term)* "in")? term
 * binder = "affine"? name
 * term = sum (";" "free" sum)*
 * sum = operand+ ("+" operand+)*
 * operand = name | "-"? integer | "*" operand | "(" term ")" | "\" binder+ "." term
 *         | "let" name "=" term ("||" name "=" term)? "in" term | "if" term "then" term "else" term
 * </pre>
 */
final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("heap", "affine", "let", "in", "free")
          .withSymbols("\\", ".", "*", "+", "-", ";", "=", ",", "||")
          .withAlias("λ", "\\")
          .withAlias("∥", "||");

  static final List<String> CONDITIONAL = List.of("if", "then", "else");

  private static final String REPEATED = "%s is bound twice here; rename one";

  private final Tokens tokens;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
  }

  static Program program(Source source) {
    Tokens tokens = tokensOf(source);
    return tokens.whole(new Parser(tokens)::heapAndTerm);
  }

  static Expr parse(String text) {
    Tokens tokens = tokensOf(new Source(text));
    return tokens.whole(new Parser(tokens)::term);
  }

  /**
   * A program that binds one of the conditional's words, as Church's booleans may, keeps all three
   * as names.
   */
  private static Tokens tokensOf(Source source) {
    Tokens plain = LEXER.tokens(source);
    boolean inLambda = false;
    for (int i = 0; plain.peek(i).kind() != Token.Kind.END; i++) {
      Token token = plain.peek(i);
      inLambda = token.is("\\") || (inLambda && !token.is("."));
      if (CONDITIONAL.contains(token.text()) && (inLambda || plain.peek(i + 1).is("="))) {
        return plain;
      }
    }
    return LEXER.withKeywords(CONDITIONAL.toArray(String[]::new)).tokens(source);
  }

  private Program heapAndTerm() {
    List<Cell> cells = List.of();
    if (tokens.accept("heap")) {
      cells = Binders.separated(tokens, ",", this::cell, Cell::name, REPEATED);
      tokens.expect("in");
    }
    return new Program(Bind.of(new Rec<>(cells), term()));
  }

  private Cell cell() {
    boolean affine = tokens.accept("affine");
    Definition definition = definition();
    return new Cell(affine, definition.name(), definition.value());
  }

  private Definition definition() {
    return new Definition(tokens.name(Expr.class), new Embed<>(tokens.after("=", this::term)));
  }

  private Expr term() {
    return tokens.nested(this::frees);
  }

  private Expr frees() {
    Expr term = sum();
    while (tokens.accept(";")) {
      Ignore<Position> at = tokens.here();
      tokens.expect("free");
      term = new Free(term, sum(), at);
    }
    return term;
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
    while (tokens.atIdentifier() || tokens.atInteger() || tokens.at("*", "(", "\\", "let", "if")) {
      term = new App(term, operand(), term.at());
    }
    if (tokens.at("-")) {
      throw new ProgramException(
          tokens.position(), "there is no subtraction; write a + -1, or f (-1) for an argument");
    }
    return term;
  }

  private Expr operand() {
    Ignore<Position> at = tokens.here();
    if (tokens.atIdentifier()) {
      return new Var(tokens.name(Expr.class), at);
    }
    if (tokens.atSignedInteger()) {
      return new Literal(tokens.integer("-"), at);
    }
    if (tokens.accept("*")) {
      return new Read(tokens.nested(this::operand), at);
    }
    if (tokens.accept("\\")) {
      return lambda(at);
    }
    if (tokens.accept("if")) {
      return new If(term(), tokens.after("then", this::term), tokens.after("else", this::term), at);
    }
    if (tokens.accept("let")) {
      return let(at);
    }
    if (tokens.at("(")) {
      return tokens.between("(", this::term, ")");
    }
    throw tokens.expected("a term");
  }

  private Expr lambda(Ignore<Position> at) {
    boolean affine = tokens.accept("affine");
    Name<Expr> name = tokens.name(Expr.class);
    if (tokens.atIdentifier() || tokens.at("affine")) {
      return new Lam(affine, Bind.of(name, tokens.nested(() -> lambda(at))), at);
    }
    tokens.expect(".");
    return new Lam(affine, Bind.of(name, term()), at);
  }

  private Expr let(Ignore<Position> at) {
    if (tokens.at("affine")) {
      throw new ProgramException(
          tokens.position(),
          "let frees its name, and an affine name cannot be freed; write (\\affine x. body) value");
    }
    Definition first = definition();
    if (tokens.accept("||")) {
      Position place = tokens.position();
      Definition second = definition();
      Binders.requireDistinct(List.of(first, second), Definition::name, i -> place, REPEATED);
      return new Parallel(Bind.of(new Pair<>(first, second), tokens.after("in", this::term)), at);
    }
    tokens.expect("in");
    Expr body = new Free(term(), new Var(first.name(), at), at);
    return new App(new Lam(false, Bind.of(first.name(), body), at), first.value().term(), at);
  }
}
