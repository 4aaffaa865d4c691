package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.examples.common.Binders;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.OperatorParser;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Token;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.freshml.Expr.Abstraction;
import dev.unbound.examples.freshml.Expr.App;
import dev.unbound.examples.freshml.Expr.Binary;
import dev.unbound.examples.freshml.Expr.Case;
import dev.unbound.examples.freshml.Expr.Constructor;
import dev.unbound.examples.freshml.Expr.Fn;
import dev.unbound.examples.freshml.Expr.Fresh;
import dev.unbound.examples.freshml.Expr.Fun;
import dev.unbound.examples.freshml.Expr.If;
import dev.unbound.examples.freshml.Expr.ListOf;
import dev.unbound.examples.freshml.Expr.Literal;
import dev.unbound.examples.freshml.Expr.Operator;
import dev.unbound.examples.freshml.Expr.Swap;
import dev.unbound.examples.freshml.Expr.Tuple;
import dev.unbound.examples.freshml.Expr.Val;
import dev.unbound.examples.freshml.Expr.Var;
import dev.unbound.examples.freshml.Program.Datatype;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Reads a program. As in ML, a word is a constructor if a datatype above has declared it.
 *
 * <pre>
 * program     = {bindable | datatype | declaration | ;} expr [;]
 * declaration = val pattern = expr | fresh x [: word] | fun clauses {and clauses}
 * expr        = fn match | case expr of (match | ( match )) | if expr then expr else expr
 *             | swap expr , expr in expr | operand {operator operand}
 * operator    = orelse | andalso | = | :: @ | + - | *          (loosest first)
 * operand     = &lt; expr &gt; operand | atom {atom}
 * atom        = word | integer | ( expr,* ) | [ expr,* ] | let {declaration} in expr end
 * </pre>
 */
final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("datatype", "of", "and", "val", "fresh", "fun", "let", "in", "end", "fn")
          .withKeywords("case", "if", "then", "else", "swap", "andalso", "orelse")
          .withSymbols("=", "=>", "->", "|", ",", ";", ":", "::", "@", "+", "-", "*", "~", "_", "'")
          .withSymbols("<", ">", "[", "]")
          .withBlockComments("(*", "*)");

  private final Tokens tokens;
  private final Set<String> constructors = new HashSet<>(Set.of("true", "false"));
  private final PatternParser patterns;
  private final TypeParser types;
  private final OperatorParser<Operator, Expr> operations;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    this.patterns = new PatternParser(tokens, constructors);
    this.types = new TypeParser(tokens, constructors, patterns::atBindable);
    this.operations =
        new OperatorParser<>(
            tokens,
            List.of(Operator.values()),
            this::operand,
            (operator, left, right, start, symbol) -> new Binary(operator, left, right, left.at()));
  }

  static Program program(Source source) {
    return new Parser(LEXER.tokens(source)).program();
  }

  private Program program() {
    List<Datatype> datatypes = new ArrayList<>();
    List<UnaryOperator<Expr>> declarations = declarations();
    while (tokens.at("datatype") || patterns.atBindable()) {
      if (tokens.accept("datatype")) {
        datatypes.addAll(types.datatypes());
      } else {
        types.bindable().ifPresent(datatypes::add);
      }
      declarations.addAll(declarations());
    }
    if (tokens.atEnd()) {
      throw tokens.expected("the program's result (an expression, after a ';')");
    }
    Expr result = expr();
    tokens.accept(";");
    tokens.expectEnd();
    return new Program(List.copyOf(datatypes), under(declarations, result));
  }

  /** Each declaration is a function of the expression that it will scope over. */
  private List<UnaryOperator<Expr>> declarations() {
    List<UnaryOperator<Expr>> declarations = new ArrayList<>();
    while (true) {
      Ignore<Position> at = tokens.here();
      if (tokens.accept("val")) {
        Pattern pattern = patterns.whole();
        Expr value = after("=");
        declarations.add(body -> new Val(value, Bind.of(pattern, body), at));
      } else if (tokens.accept("fresh")) {
        Name<Expr> name = patterns.variable();
        Optional<String> type = tokens.accept(":") ? types.annotation() : Optional.empty();
        declarations.add(body -> new Fresh(type, Bind.of(name, body), at));
      } else if (tokens.accept("fun")) {
        List<Pair<Name<Expr>, Match>> group =
            Binders.separated(
                tokens,
                "and",
                this::function,
                Pair::first,
                "'%s' is defined twice; join its clauses with '|'");
        List<Name<Expr>> names = group.stream().map(Pair::first).toList();
        List<Match> functions = group.stream().map(Pair::second).toList();
        declarations.add(body -> new Fun(Bind.of(names, functions), Bind.of(names, body), at));
      } else if (!tokens.accept(";")) {
        return declarations;
      }
    }
  }

  private static Expr under(List<UnaryOperator<Expr>> declarations, Expr body) {
    Expr expr = body;
    for (int i = declarations.size() - 1; i >= 0; i--) {
      expr = declarations.get(i).apply(expr);
    }
    return expr;
  }

  /** {@code f p q = e | f p q = e ...} */
  private Pair<Name<Expr>, Match> function() {
    Ignore<Position> at = tokens.here();
    Name<Expr> name = patterns.variable();
    List<Pattern> first = patterns.parameters();
    List<Bind<List<Pattern>, Expr>> clauses = new ArrayList<>(List.of(Bind.of(first, after("="))));
    while (tokens.accept("|")) {
      Position start = tokens.position();
      if (!tokens.peek().text().equals(name.text())) {
        throw tokens.expected("another clause of '" + name.text() + "'");
      }
      tokens.next();
      List<Pattern> parameters = patterns.parameters();
      if (parameters.size() != first.size()) {
        throw new ProgramException(
            start,
            "expected as many parameters as in the first clause, %s, but found %s"
                .formatted(first.size(), parameters.size()));
      }
      clauses.add(Bind.of(parameters, after("=")));
    }
    return new Pair<>(name, new Match(first.size(), List.copyOf(clauses), at));
  }

  private Match match(Ignore<Position> at) {
    return new Match(
        1, tokens.separated("|", () -> Bind.of(List.of(patterns.whole()), after("=>"))), at);
  }

  /** Whether a parenthesis is next that holds clauses, as in Figure 1, and not just a pattern. */
  private boolean atEnclosedMatch() {
    int depth = 0;
    for (int i = 0; i == 0 || depth > 0; i++) {
      Token token = tokens.peek(i);
      if (token.is("=>") || token.kind() == Token.Kind.END) {
        return depth > 0;
      }
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    }
    return false;
  }

  private Expr expr() {
    return tokens.nested(this::open);
  }

  /** The forms that reach as far to the right as they can. */
  private Expr open() {
    Ignore<Position> at = tokens.here();
    if (tokens.accept("fn")) {
      return new Fn(match(at), at);
    } else if (tokens.accept("case")) {
      Expr subject = expr();
      tokens.expect("of");
      return new Case(
          subject, atEnclosedMatch() ? tokens.between("(", () -> match(at), ")") : match(at), at);
    } else if (tokens.accept("if")) {
      return new If(expr(), after("then"), after("else"), at);
    } else if (tokens.accept("swap")) {
      return new Swap(expr(), after(","), after("in"), at);
    }
    Expr left = conjunction();
    return tokens.accept("orelse") ? new If(left, new Constructor("true", at), expr(), at) : left;
  }

  private boolean atOpen() {
    return tokens.at("fn", "case", "if", "swap");
  }

  private Expr conjunction() {
    Ignore<Position> at = tokens.here();
    Expr left = operations.read();
    return tokens.accept("andalso")
        ? new If(
            left,
            atOpen() ? expr() : tokens.nested(this::conjunction),
            new Constructor("false", at),
            at)
        : left;
  }

  private Expr operand() {
    Ignore<Position> at = tokens.here();
    if (tokens.at("<")) {
      Expr binder = tokens.between("<", this::expr, ">");
      return new Abstraction(binder, tokens.nested(this::operand), at);
    }
    Expr expr = atom();
    while ((tokens.atIdentifier() && !patterns.atBindable())
        || tokens.atInteger()
        || tokens.at("(", "[", "~", "let")) {
      expr = new App(expr, atom(), at);
    }
    if (tokens.at("<")) {
      throw new ProgramException(
          tokens.position(), "'<' only starts an abstraction; as an argument, write (<x>e)");
    }
    return expr;
  }

  private Expr atom() {
    Ignore<Position> at = tokens.here();
    if (tokens.atIdentifier()) {
      String word = tokens.identifier();
      return constructors.contains(word)
          ? new Constructor(word, at)
          : new Var(Name.of(Expr.class, word), at);
    } else if (tokens.atInteger() || tokens.at("~")) {
      return new Literal(tokens.longInteger("~"), at);
    } else if (tokens.at("(")) {
      List<Expr> items = tokens.bracketed("(", this::expr, ")");
      return items.size() == 1 ? items.get(0) : new Tuple(items, at);
    } else if (tokens.at("[")) {
      return new ListOf(tokens.bracketed("[", this::expr, "]"), at);
    } else if (tokens.at("let")) {
      return tokens.between("let", () -> under(declarations(), after("in")), "end");
    }
    throw tokens.expected(atOpen() ? "parentheses around this operand" : "an expression");
  }

  private Expr after(String separator) {
    return tokens.after(separator, this::expr);
  }
}
