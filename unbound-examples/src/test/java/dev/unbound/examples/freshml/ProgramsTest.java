package dev.unbound.examples.freshml;

import static dev.unbound.examples.common.Generated.atLeast;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Streams;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Generated;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.common.Type;
import dev.unbound.examples.freshml.Expr.Abstraction;
import dev.unbound.examples.freshml.Expr.Binary;
import dev.unbound.examples.freshml.Expr.Case;
import dev.unbound.examples.freshml.Expr.Evaluated;
import dev.unbound.examples.freshml.Expr.Fn;
import dev.unbound.examples.freshml.Expr.Fresh;
import dev.unbound.examples.freshml.Expr.Fun;
import dev.unbound.examples.freshml.Expr.Literal;
import dev.unbound.examples.freshml.Expr.Swap;
import dev.unbound.examples.freshml.Expr.Val;
import dev.unbound.examples.freshml.Expr.Var;
import dev.unbound.jqwik.SyntaxArbitrary;
import dev.unbound.jqwik.SyntaxChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Properties of generated programs. */
class ProgramsTest {
  private static final Ignore<Position> NOWHERE = new Ignore<>(Position.NONE);

  private static final List<Program.Datatype> DATATYPES =
      Parser.program(new Source("datatype 'a t = Z | S of 'a; 0")).datatypes();

  private static final SyntaxArbitrary<Expr> EXPRESSIONS =
      Generated.syntax(Expr.class)
          .closed()
          .withWeight(Evaluated.class, 0)
          .withLeaf(String.class, Arbitraries.of("Z", "S", "true"))
          .withComponent(Fresh.class, "type", Arbitraries.just(Optional.empty()))
          .withComponent(Match.class, "arity", Arbitraries.integers().between(1, 2));

  @Provide
  Arbitrary<Program> anySyntax() {
    return EXPRESSIONS.withTexts("x", "x1", "end", "S").withMaxSize(60).map(ProgramsTest::program);
  }

  @Provide
  Arbitrary<Program> aboutAtoms() {
    List<Name<Expr>> atoms = List.of(Name.of(Expr.class, "a"), Name.of(Expr.class, "b"));
    return EXPRESSIONS
        .withFreeNames(atoms)
        .withWeight(Var.class, 12)
        .withWeight(Abstraction.class, 3)
        .withWeight(Pattern.Binder.class, 6)
        .withWeight(Pattern.Abstraction.class, 3)
        .withMaxSize(14)
        .map(body -> new Fresh(Optional.empty(), Bind.of(atoms.get(1), body), NOWHERE))
        .map(body -> program(new Fresh(Optional.empty(), Bind.of(atoms.get(0), body), NOWHERE)));
  }

  @Property(seed = "1", tries = 500)
  void printingRoundTrips(@ForAll("anySyntax") Program program) {
    SyntaxChecks.roundTrips(program, Printer::print, text -> Parser.program(new Source(text)));
    for (Class<?> form : List.of(Fun.class, Val.class, Case.class, Swap.class, Binary.class)) {
      atLeast(40, form.getSimpleName(), holds(program, form));
    }
    atLeast(20, "several clauses", Printer.print(program).replaceFirst(".*", "").contains("|"));
  }

  /** Lemma 2.3. */
  @Property(seed = "2", tries = 2000)
  void aValueHasTheTypeOfItsProgram(@ForAll("aboutAtoms") Program program) {
    Optional<Value> value = valueOf(program);
    atLeast(300, "has a value", value.isPresent());
    atLeast(15, "has a value, and swaps", value.isPresent() && holds(program, Swap.class));
    if (value.isPresent()) {
      assertTrue(hasType(value.get(), Checker.typeOf(program)), value.get().toString());
    }
  }

  /** Empty for an ill-typed program, a failed match or a loop; any other exception is a bug. */
  private static Optional<Value> valueOf(Program program) {
    try {
      Checker.typeOf(program);
      return Optional.of(Evaluator.evaluate(program, new Fuel(1_000)));
    } catch (ProgramException e) {
      return Optional.empty();
    }
  }

  private static boolean hasType(Value value, Type type) {
    if (!(type instanceof Type.Applied applied)) {
      return false;
    }
    List<Type> parts = applied.arguments();
    return switch (applied.constructor()) {
      case "name" -> value instanceof Value.Atom;
      case "int" -> value instanceof Value.Int;
      case "bool" -> value instanceof Value.Constructed c && c.constructor().matches("true|false");
      case "t" ->
          value instanceof Value.Constructed c
              && c.argument()
                  .map(v -> hasType(v, parts.get(0)))
                  .orElse(c.constructor().equals("Z"));
      case "list" ->
          value instanceof Value.Cons cons
              ? hasType(cons.head(), parts.get(0)) && hasType(cons.tail(), type)
              : value instanceof Value.Nil;
      case Type.ABSTRACTION ->
          value instanceof Value.Abstraction a
              && hasType(a.scope().unbind().body().first(), parts.get(0))
              && hasType(a.scope().unbind().body().second(), parts.get(1));
      case Type.ARROW ->
          value instanceof Value.Closure
              || value instanceof Value.Recursive
              || value.equals(new Value.Constructed("S"));
      default ->
          value instanceof Value.Tuple tuple
              && tuple.items().size() == parts.size()
              && Streams.zip(tuple.items().stream(), parts.stream(), ProgramsTest::hasType)
                  .allMatch(ok -> ok);
    };
  }

  private static boolean holds(Program program, Class<?> form) {
    return Terms.subterms(Expr.class, program).anyMatch(form::isInstance);
  }

  /** Mends the counts that the records do not fix and the grammar does. */
  private static Program program(Expr expr) {
    return new Program(DATATYPES, Terms.rewrite(Expr.class, ProgramsTest::mend, expr));
  }

  private static Expr mend(Expr expr) {
    if (expr instanceof Expr.Tuple tuple && tuple.items().size() == 1) {
      return tuple.items().get(0);
    } else if (expr instanceof Fn fn) {
      return new Fn(mend(fn.match(), 1), NOWHERE);
    } else if (expr instanceof Case split) {
      return new Case(split.subject(), mend(split.match(), 1), NOWHERE);
    } else if (expr instanceof Val val) {
      Opened<Pattern, Expr> opened = val.scope().unbind();
      return new Val(val.value(), Bind.of(mend(opened.pattern()), opened.body()), NOWHERE);
    } else if (expr instanceof Fun fun) {
      Opened<List<Name<Expr>>, List<Match>> group = fun.group().unbind();
      Opened<List<Name<Expr>>, Expr> scope = fun.scope().unbind();
      int count =
          1 + Math.max(group.body().size(), Math.max(fun.group().arity(), fun.scope().arity()));
      List<Match> functions =
          pad(group.body(), count, () -> new Match(1, List.of(), NOWHERE)).stream()
              .map(match -> mend(match, match.arity()))
              .toList();
      return new Fun(
          Bind.of(pad(group.pattern(), count, () -> Name.fresh(Expr.class, "f")), functions),
          Bind.of(pad(scope.pattern(), count, () -> Name.fresh(Expr.class, "f")), scope.body()),
          NOWHERE);
    }
    return expr;
  }

  private static Match mend(Match match, int arity) {
    List<Bind<List<Pattern>, Expr>> clauses = new ArrayList<>();
    for (var clause : pad(match.clauses(), 1, () -> Bind.of(List.of(), new Literal(0, NOWHERE)))) {
      Opened<List<Pattern>, Expr> opened = clause.unbind();
      List<Pattern> all = pad(opened.pattern(), arity, () -> new Pattern.Wildcard(NOWHERE));
      List<Pattern> patterns = new ArrayList<>(all.subList(0, arity - 1));
      patterns.add(new Pattern.Tuple(all.subList(arity - 1, all.size()), NOWHERE));
      clauses.add(Bind.of(patterns.stream().map(ProgramsTest::mend).toList(), opened.body()));
    }
    return new Match(arity, clauses, NOWHERE);
  }

  private static Pattern mend(Pattern pattern) {
    return Terms.rewrite(
        Pattern.class,
        p -> p instanceof Pattern.Tuple t && t.items().size() == 1 ? t.items().get(0) : p,
        pattern);
  }

  private static <T> List<T> pad(List<T> items, int size, Supplier<T> filler) {
    return Stream.concat(items.stream(), Stream.generate(filler))
        .limit(Math.max(size, items.size()))
        .toList();
  }
}
