package dev.unbound;

import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Expected results over every binding form, read from s-expressions. */
class BindingFormsTest {
  private static final Path CASES = Path.of("../../shared/cases/binding-forms.txt");
  private static final Pattern TOKEN = Pattern.compile("[()]|[^()\\s]+");

  @Syntax
  sealed interface Term {
    @Variable
    record Var(Name<Term> name) implements Term {}

    record App(Term function, Term argument) implements Term {}

    record Lam(Bind<List<Name<Term>>, Term> scope) implements Term {}

    record TLam(Bind<Name<Type>, Term> scope) implements Term {}

    record TApp(Term function, Type argument) implements Term {}

    record Case(Term subject, List<Bind<Shape, Term>> branches) implements Term {}

    record Typed(Bind<Pair<Name<Term>, Embed<Type>>, Term> scope) implements Term {}

    record Let(Bind<List<Def>, Term> scope) implements Term {}

    record LetStar(Bind<Telescope<Def>, Term> scope) implements Term {}

    record LetRec(Bind<Rec<List<Def>>, Term> scope) implements Term {}

    record Outer(Bind<Rec<List<OuterDef>>, Term> scope) implements Term {}
  }

  @Syntax
  sealed interface Shape {
    record Any(Name<Term> name) implements Shape {}

    record Con(String constructor, List<Shape> fields) implements Shape {}
  }

  @Syntax
  record Def(Name<Term> name, Embed<Term> value) {}

  @Syntax
  record OuterDef(Name<Term> name, Shift<Embed<Term>> outside, Embed<Term> inside) {}

  private record Sexp(String atom, List<Sexp> items) {
    static Sexp parse(Deque<String> tokens) {
      String token = tokens.remove();
      List<Sexp> items = new ArrayList<>();
      if (token.equals("(")) {
        while (!tokens.element().equals(")")) {
          items.add(parse(tokens));
        }
        tokens.remove();
      }
      return new Sexp(token, items);
    }

    Sexp at(int i) {
      return items.get(i);
    }

    <T> List<T> from(int first, Function<Sexp, T> each) {
      return items.stream().skip(first).map(each).toList();
    }

    Name<Term> name() {
      return Name.of(Term.class, atom);
    }

    Name<Type> typeName() {
      return Name.of(Type.class, atom);
    }

    Type type() {
      return switch (at(0).atom) {
        case "tvar" -> Build.tv(at(1).typeName());
        case "arrow" -> new Type.Arrow(at(1).type(), at(2).type());
        case "all" -> new Type.All(Bind.of(at(1).typeName(), at(2).type()));
        default -> throw new AssertionError(this);
      };
    }

    Shape shape() {
      return at(0).atom.equals("pvar")
          ? new Shape.Any(at(1).name())
          : new Shape.Con(at(1).atom, from(2, Sexp::shape));
    }

    Embed<Term> embed() {
      return new Embed<>(term());
    }

    List<Def> defs() {
      return from(0, def -> new Def(def.at(0).name(), def.at(1).embed()));
    }

    OuterDef outerDef() {
      return new OuterDef(at(0).name(), new Shift<>(at(1).embed()), at(2).embed());
    }

    /** Binds a pattern in the last item. */
    <P> Bind<P, Term> under(P pattern) {
      return Bind.of(pattern, at(items.size() - 1).term());
    }

    Term term() {
      return switch (at(0).atom) {
        case "var" -> new Term.Var(at(1).name());
        case "app" -> new Term.App(at(1).term(), at(2).term());
        case "lam" -> new Term.Lam(under(at(1).from(0, Sexp::name)));
        case "tlam" -> new Term.TLam(under(at(1).typeName()));
        case "tapp" -> new Term.TApp(at(1).term(), at(2).type());
        case "case" -> new Term.Case(at(1).term(), from(2, b -> b.under(b.at(0).shape())));
        case "typed" -> new Term.Typed(under(new Pair<>(at(1).name(), new Embed<>(at(2).type()))));
        case "let" -> new Term.Let(under(at(1).defs()));
        case "let*" -> new Term.LetStar(under(new Telescope<>(at(1).defs())));
        case "letrec" -> new Term.LetRec(under(new Rec<>(at(1).defs())));
        case "outer" -> new Term.Outer(under(new Rec<>(at(1).from(0, Sexp::outerDef))));
        default -> throw new AssertionError(this);
      };
    }
  }

  @Test
  void allFourHundredCasesHold() throws IOException {
    assumeTrue(Files.exists(CASES), "Skipped: " + CASES + " is absent.");
    List<String> lines = Files.readAllLines(CASES).stream().filter(l -> l.startsWith("(")).toList();
    assertEquals(400, lines.size());
    assertAll(lines.stream().map(line -> () -> assertAll(line, () -> check(line))));
  }

  private static void check(String line) {
    Sexp c =
        Sexp.parse(
            new ArrayDeque<>(TOKEN.matcher(line).results().map(MatchResult::group).toList()));
    switch (c.at(0).atom) {
      case "equal" -> {
        if (c.at(3).atom.equals("true")) {
          assertAlike(c.at(1).term(), c.at(2).term());
        } else {
          assertApart(c.at(1).term(), c.at(2).term());
        }
      }
      case "free" -> {
        assertEquals(c.at(2).from(0, Sexp::name), sortedFree(Term.class, c.at(1).term()));
        assertEquals(c.at(3).from(0, Sexp::typeName), sortedFree(Type.class, c.at(1).term()));
      }
      case "subst" ->
          assertAlike(c.at(4).term(), Terms.subst(c.at(1).name(), c.at(2).term(), c.at(3).term()));
      case "tsubst" ->
          assertAlike(
              c.at(4).term(), Terms.subst(c.at(1).typeName(), c.at(2).type(), c.at(3).term()));
      default -> throw new AssertionError(line);
    }
  }

  private static <S> List<Name<S>> sortedFree(Class<S> sort, Term term) {
    return Terms.<S>freeNames(sort, term).stream().sorted().toList();
  }
}
