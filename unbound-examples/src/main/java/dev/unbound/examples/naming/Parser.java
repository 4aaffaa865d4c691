package dev.unbound.examples.naming;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rec;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Definition;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Parallel;
import dev.unbound.examples.naming.Expr.Read;
import dev.unbound.examples.naming.Expr.Var;
import dev.unbound.examples.naming.Program.Cell;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads a program. A plain {@code let x = a in b} is read as {@code (\x. b; free x) a}.
 *
 * <pre>
 * program = ("heap" binder "=" term ("," binder "=" term)* "in")? term
 * binder = "affine"? name
 * term = sum (";" "free" sum)*
 * sum = operand+ ("+" operand+)*
 * operand = name | "-"? integer | "*" operand | "(" term ")" | "\" binder+ "." term
 *         | "let" name "=" term ("||" name "=" term)? "in" term
 * </pre>
 */
final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("heap", "affine", "let", "in", "free")
          .withSymbols("\\", ".", "*", "+", "-", ";", "=", ",", "||")
          .withAlias("λ", "\\")
          .withAlias("∥", "||");

  private final Tokens tokens;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
  }

  static Program program(Source source) {
    Tokens tokens = LEXER.tokens(source);
    return tokens.whole(new Parser(tokens)::heapAndTerm);
  }

  static Expr parse(String text) {
    Tokens tokens = LEXER.tokens(new Source(text));
    return tokens.whole(new Parser(tokens)::term);
  }

  private Program heapAndTerm() {
    List<Cell> cells = List.of();
    if (tokens.accept("heap")) {
      Set<Name<Expr>> taken = new HashSet<>();
      cells = tokens.separated(",", () -> cell(taken));
      tokens.expect("in");
    }
    return new Program(Bind.of(new Rec<>(cells), term()));
  }

  private Cell cell(Set<Name<Expr>> taken) {
    boolean affine = tokens.accept("affine");
    Definition definition = definition(taken);
    return new Cell(affine, definition.name(), definition.value());
  }

  private Definition definition(Set<Name<Expr>> taken) {
    Position position = tokens.position();
    Name<Expr> name = name();
    if (!taken.add(name)) {
      throw new ProgramException(position, name.text() + " is bound twice here; rename one");
    }
    tokens.expect("=");
    return new Definition(name, new Embed<>(term()));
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
    while (tokens.atIdentifier() || tokens.atInteger() || tokens.at("*", "(", "\\", "let")) {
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
      return new Var(name(), at);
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
    Name<Expr> name = name();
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
    Set<Name<Expr>> taken = new HashSet<>();
    Definition first = definition(taken);
    if (tokens.accept("||")) {
      Definition second = definition(taken);
      tokens.expect("in");
      return new Parallel(Bind.of(new Pair<>(first, second), term()), at);
    }
    tokens.expect("in");
    Expr body = new Free(term(), new Var(first.name(), at), at);
    return new App(new Lam(false, Bind.of(first.name(), body), at), first.value().term(), at);
  }

  private Name<Expr> name() {
    return Name.of(Expr.class, tokens.identifier());
  }
}
