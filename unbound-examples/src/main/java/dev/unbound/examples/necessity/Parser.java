package dev.unbound.examples.necessity;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Patterns;
import dev.unbound.examples.common.Lexer;
import dev.unbound.examples.common.OperatorParser;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.Scope;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.necessity.Expr.Abstraction;
import dev.unbound.examples.necessity.Expr.App;
import dev.unbound.examples.necessity.Expr.Binary;
import dev.unbound.examples.necessity.Expr.Box;
import dev.unbound.examples.necessity.Expr.Case;
import dev.unbound.examples.necessity.Expr.Concretion;
import dev.unbound.examples.necessity.Expr.Define;
import dev.unbound.examples.necessity.Expr.Fix;
import dev.unbound.examples.necessity.Expr.If;
import dev.unbound.examples.necessity.Expr.Lam;
import dev.unbound.examples.necessity.Expr.Let;
import dev.unbound.examples.necessity.Expr.Literal;
import dev.unbound.examples.necessity.Expr.Mention;
import dev.unbound.examples.necessity.Expr.New;
import dev.unbound.examples.necessity.Expr.Projection;
import dev.unbound.examples.necessity.Expr.SupportApp;
import dev.unbound.examples.necessity.Expr.SupportLam;
import dev.unbound.examples.necessity.Expr.Tuple;
import dev.unbound.examples.necessity.Expr.Var;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a closed term. {@code let x : A = a in b} is read as {@code (\x:A. b) a}. The words {@code
 * fst}, {@code snd} and {@code end} are not reserved: a binder can take them over.
 *
 * <pre>
 * term = application (operator application)*
 * application = operand (operand | support | "@" name)*
 * operand = name | constant | "(" term ("," term)? ")" | ("box" | "fst" | "snd") operand
 *         | ("\" | "fix") name ":" type "." term | "/\" name avoided? "." term
 *         | "let" ("box" name | name (":" type)?) "=" term ("box" name "=" term)* "in" term "end"?
 *         | "new" name ":" type "in" term | name "." term | "{" name "=" term "}" term
 *         | "if" term "then" term "else" term
 *         | "case" term "of" (branch ("|" branch)*)? "else" term
 * branch = "box" pattern-operand "=>" term
 * </pre>
 */
final class Parser {
  static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("box", "let", "in", "new", "fix", "if", "then", "else", "case", "of")
          .withKeywords("true", "false", "int", "bool", "unit", "forall", "fresh")
          .withSymbols("\\", "/\\", ".", ":", ",", "#", "@", "=", "->", "=>", "|")
          .withSymbols("[", "]", "{", "}", "+", "-", "*", "==", "<")
          .withAlias("λ", "\\")
          .withAlias("Λ", "/\\")
          .withAlias("□", "box")
          .withAlias("∀", "forall")
          .withAlias("И", "fresh")
          .withAlias("×", "*")
          .withAlias("→", "->");

  private static final String[] OPERAND_STARTS = {
    "(", "true", "false", "box", "\\", "fix", "/\\", "let", "new", "{", "if", "case"
  };

  private static final Map<Class<?>, String> KINDS =
      Map.of(
          Expr.class,
          "a variable",
          Symbol.class,
          "a name",
          Support.class,
          "a support variable",
          Pattern.class,
          "a variable of this pattern's lambdas");

  private final Tokens tokens;
  private final Scope scope;
  private final TypeParser types;
  private final OperatorParser<Operator, Expr> operations;

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    this.scope = new Scope(tokens, KINDS);
    this.types = new TypeParser(tokens, scope);
    this.operations =
        new OperatorParser<>(
            tokens,
            List.of(Operator.values()),
            this::application,
            (operator, left, right, start, symbol) -> new Binary(operator, left, right, start));
  }

  static Expr program(Source source) {
    Tokens tokens = LEXER.tokens(source);
    return tokens.whole(new Parser(tokens)::term);
  }

  static Expr parse(String text) {
    return program(new Source(text));
  }

  static Type parseType(String text) {
    Tokens tokens = LEXER.tokens(new Source(text));
    return tokens.whole(new Parser(tokens).types::type);
  }

  private Expr term() {
    return tokens.nested(operations::read);
  }

  private Expr termBefore(String end) {
    Expr term = term();
    tokens.expect(end);
    return term;
  }

  private Expr application() {
    Expr term = operand();
    while (true) {
      if (tokens.at("[")) {
        term = new SupportApp(term, types.support(), term.at());
      } else if (tokens.accept("@")) {
        term = new Concretion(term, scope.use(Symbol.class), term.at());
      } else if (scope.atUnbound("end") || (tokens.at("box") && tokens.peek(2).is("="))) {
        return term;
      } else if (tokens.atIdentifier() || tokens.atInteger() || tokens.at(OPERAND_STARTS)) {
        term = new App(term, operand(), term.at());
      } else {
        return term;
      }
    }
  }

  private Expr operand() {
    Ignore<Position> at = tokens.here();
    Optional<Constant> constant = Constant.read(tokens);
    if (constant.isPresent()) {
      return new Literal(constant.get(), at);
    }
    if (tokens.atIdentifier()) {
      return identifier(at);
    }
    if (tokens.at("(")) {
      return tokens.between("(", () -> termOrPair(at), ")");
    }
    if (!tokens.at(OPERAND_STARTS)) {
      throw tokens.expected("a term");
    }
    return switch (tokens.next().text()) {
      case "box" -> new Box(tokens.nested(this::operand), at);
      case "\\" -> {
        Name<Expr> variable = tokens.name(Expr.class);
        yield new Lam(types.annotation("."), scope.bind(variable, this::term), at);
      }
      case "fix" -> {
        Name<Expr> variable = tokens.name(Expr.class);
        yield new Fix(types.annotation("."), scope.bind(variable, this::term), at);
      }
      case "/\\" -> {
        Name<Support> variable = tokens.name(Support.class);
        yield new SupportLam(types.avoided(), scope.bind(variable, this::term), at);
      }
      case "new" -> {
        Name<Symbol> name = tokens.name(Symbol.class);
        yield new New(types.annotation("in"), scope.bind(name, this::term), at);
      }
      case "{" -> new Define(nameBefore("="), termBefore("}"), term(), at);
      case "if" -> new If(termBefore("then"), termBefore("else"), term(), at);
      case "case" -> new Case(termBefore("of"), branches(), term(), at);
      default -> let(at);
    };
  }

  private Expr termOrPair(Ignore<Position> at) {
    Expr first = term();
    return tokens.accept(",") ? new Tuple(first, term(), at) : first;
  }

  private Expr identifier(Ignore<Position> at) {
    if (scope.atUnbound("fst") || scope.atUnbound("snd")) {
      return new Projection(tokens.identifier().equals("fst"), tokens.nested(this::operand), at);
    }
    if (tokens.peek(1).is(".")) {
      return new Abstraction(nameBefore("."), term(), at);
    }
    return scope.at(Symbol.class)
        ? new Mention(scope.use(Symbol.class), at)
        : new Var(scope.use(Expr.class), at);
  }

  private Name<Symbol> nameBefore(String end) {
    Name<Symbol> name = scope.use(Symbol.class);
    tokens.expect(end);
    return name;
  }

  private Expr let(Ignore<Position> at) {
    boolean unboxes = tokens.accept("box");
    Name<Expr> variable = tokens.name(Expr.class);
    if (!unboxes && tokens.at(":")) {
      Type type = types.annotation("=");
      Expr value = term();
      return new App(new Lam(type, scope.bind(variable, this::restOfLet), at), value, at);
    }
    return new Let(
        unboxes, tokens.after("=", this::term), scope.bind(variable, this::restOfLet), at);
  }

  /** Each further declaration is a {@code let} inside the one before. */
  private Expr restOfLet() {
    if (tokens.at("box")) {
      return tokens.nested(() -> let(tokens.here()));
    }
    Expr body = tokens.after("in", this::term);
    if (scope.atUnbound("end")) {
      tokens.next();
    }
    return body;
  }

  private List<Bind<Pattern, Expr>> branches() {
    List<Bind<Pattern, Expr>> branches =
        tokens.at("else") ? List.of() : tokens.separated("|", this::branch);
    tokens.expect("else");
    return branches;
  }

  private Bind<Pattern, Expr> branch() {
    tokens.expect("box");
    Pattern pattern = new PatternParser(tokens, scope, types).whole();
    tokens.expect("=>");
    return Bind.of(pattern, scope.with(Patterns.binders(Expr.class, pattern), this::term));
  }
}
