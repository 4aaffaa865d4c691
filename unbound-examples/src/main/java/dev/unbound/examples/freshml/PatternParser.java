package dev.unbound.examples.freshml;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.examples.common.Binders;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Token;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.freshml.Pattern.Abstraction;
import dev.unbound.examples.freshml.Pattern.Binder;
import dev.unbound.examples.freshml.Pattern.Cons;
import dev.unbound.examples.freshml.Pattern.Constructed;
import dev.unbound.examples.freshml.Pattern.Literal;
import dev.unbound.examples.freshml.Pattern.Nil;
import dev.unbound.examples.freshml.Pattern.Tuple;
import dev.unbound.examples.freshml.Pattern.Wildcard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads patterns, and the pieces that expressions share with them.
 *
 * <pre>
 * pattern = operand [:: pattern]
 * operand = &lt; pattern &gt; operand | constructor atom | atom
 * atom    = word | _ | integer | ( pattern,* ) | [ pattern,* ]
 * </pre>
 */
final class PatternParser {
  private final Tokens tokens;
  private final Set<String> constructors;

  private final Set<String> variables = new HashSet<>();

  PatternParser(Tokens tokens, Set<String> constructors) {
    this.tokens = tokens;
    this.constructors = constructors;
  }

  Pattern whole() {
    return checked(pattern());
  }

  /** The parameters of one clause of a {@code fun}. */
  List<Pattern> parameters() {

    List<Pattern> parameters = new ArrayList<>();
    do {
      parameters.add(atom());
    } while (atAtom());
    return checked(List.copyOf(parameters));
  }

  private static <P> P checked(P pattern) {
    List<Binder> all = Terms.subterms(Binder.class, pattern).toList();
    Binders.requireDistinct(
        all,
        Binder::name,
        i -> all.get(i).at().value(),
        "'%s' is bound twice in this pattern; rename one");
    return pattern;
  }

  Name<Expr> variable() {
    if (atConstructor()) {
      throw tokens.expected("a name that is not a constructor");
    }
    variables.add(tokens.peek().text());
    return tokens.name(Expr.class);
  }

  /**
   * The words of {@code bindable type} are not reserved: a program that declares the first keeps
   * its own meaning.
   */
  boolean atBindable() {
    String word = tokens.peek().text();
    return (word.equals("bindable_type")
            || (word.equals("bindable") && tokens.peek(1).text().equals("type")))
        && !variables.contains(word)
        && !atConstructor();
  }

  private Pattern pattern() {
    Pattern head = tokens.nested(this::operand);
    return tokens.accept("::") ? new Cons(head, tokens.nested(this::pattern), head.at()) : head;
  }

  private Pattern operand() {
    Ignore<Position> at = tokens.here();
    if (tokens.at("<")) {
      Pattern binder = tokens.between("<", this::pattern, ">");
      return new Abstraction(binder, tokens.nested(this::operand), at);
    }
    boolean isConstructor = atConstructor();
    Token first = tokens.peek();
    Pattern head = atom();
    if (!atAtom()) {
      return head;
    }
    if (isConstructor) {
      return new Constructed(first.text(), Optional.of(atom()), at);
    }
    if (first.kind() == Token.Kind.IDENTIFIER) {
      throw new ProgramException(
          at.value(),
          first.describe()
              + " is not a constructor; declare it with 'datatype', or, if it starts a clause of"
              + " a 'fun', put the 'case' or 'fn' above in parentheses");
    }
    return head;
  }

  private Pattern atom() {
    Ignore<Position> at = tokens.here();
    if (atConstructor()) {
      return new Constructed(tokens.identifier(), Optional.empty(), at);
    } else if (tokens.atIdentifier()) {
      return new Binder(variable(), at);
    } else if (tokens.accept("_")) {
      return new Wildcard(at);
    } else if (tokens.atInteger() || tokens.at("~")) {
      return new Literal(tokens.longInteger("~"), at);
    } else if (tokens.at("(")) {
      List<Pattern> items = tokens.bracketed("(", this::pattern, ")");
      return items.size() == 1 ? items.get(0) : new Tuple(items, at);
    } else if (tokens.at("[")) {
      List<Pattern> items = tokens.bracketed("[", this::pattern, "]");
      Pattern list = new Nil(at);
      for (int i = items.size() - 1; i >= 0; i--) {
        list = new Cons(items.get(i), list, i == 0 ? at : items.get(i).at());
      }
      return list;
    }
    throw tokens.expected(tokens.at("<") ? "parentheses around this abstraction" : "a pattern");
  }

  /** An abstraction counts, so that {@link #atom} can ask for its parentheses. */
  private boolean atAtom() {
    return tokens.atIdentifier() || tokens.atInteger() || tokens.at("_", "~", "(", "[", "<");
  }

  private boolean atConstructor() {
    return tokens.atIdentifier() && constructors.contains(tokens.peek().text());
  }
}
