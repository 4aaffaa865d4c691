package dev.unbound.unify;

import static dev.unbound.unify.Problems.EMPTY;
import static dev.unbound.unify.Problems.P;
import static dev.unbound.unify.Problems.Q;
import static dev.unbound.unify.Problems.SEVEN;
import static dev.unbound.unify.Problems.ZERO;
import static dev.unbound.unify.Problems.bag;
import static dev.unbound.unify.Problems.fn;
import static dev.unbound.unify.Problems.m;
import static dev.unbound.unify.Problems.op;
import static dev.unbound.unify.Problems.solve;
import static dev.unbound.unify.Problems.use;
import static dev.unbound.unify.Problems.verdict;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unbound.Aligned;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class UnifierTest {
  private static void refused(Executable call, String words) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void chainsAreFollowedAndOldUnifiersStayAsTheyWere() {
    Unifier<Term> first = solve(EMPTY, m("a"), op("f", m("b")));
    Unifier<Term> second = solve(first, op("g", m("b"), m("c")), op("g", m("c"), ZERO));
    assertEquals(List.of(op("f", ZERO)), second.apply(List.of(m("a"))));
    assertEquals(op("f", m("b")), second.head(m("a")));
    assertEquals(op("f", m("b")), first.apply(m("a")));
    assertEquals(op("f", SEVEN), solve(first, m("b"), SEVEN).apply(m("a")));
    assertEquals(
        Set.of("b", "c"), Set.copyOf(Lists.transform(second.solvedSince(first), Name::text)));
    assertEquals("a", second.solvedSince(EMPTY).get(0).text());
    refused(() -> first.solvedSince(second), "did not come from");
    Term untouched = fn(x -> op("h", x, m("d")));
    assertSame(untouched, second.apply(untouched));
  }

  @Test
  void aSolutionUsesABoundNameOnlyThroughItsArguments() {
    assertEquals("ESCAPE", verdict(fn(x -> m("F")), fn(y -> y)));
    assertEquals("ESCAPE", verdict(fn(x -> fn(y -> m("F", x))), fn(x -> fn(y -> op("f", x, y)))));
    Unifier<Term> found = solve(EMPTY, fn(x -> m("F", x)), fn(y -> op("add", y, y)));
    assertEquals(op("add", SEVEN, SEVEN), found.apply(m("F", SEVEN)));
    assertEquals(
        op("add", m("F", ZERO), m("F", ZERO)).getClass(), found.head(m("F", ZERO)).getClass());
    assertEquals(
        op("add", op("add", ZERO, ZERO), op("add", ZERO, ZERO)), found.apply(m("F", m("F", ZERO))));
    // Putting a solution under a binder captures nothing.
    Term under = new Term.Lam(Bind.of(P, m("a")));
    assertEquals(fn(x -> use(P)), solve(EMPTY, m("a"), use(P)).apply(under));
  }

  @Test
  void freeArgumentsAreAbstractedEverywhere() {
    Unifier<Term> found =
        solve(solve(EMPTY, m("a"), use(P)), m("F", m("a")), op("f", m("a"), use(P), use(Q)));
    assertEquals(op("f", ZERO, ZERO, use(Q)), found.apply(m("F", ZERO)));
    assertEquals(op("f", use(Q), use(Q), use(Q)), found.apply(m("F", use(Q))));
  }

  @Test
  void aVariableRenamesABareParameterAndAnythingElseIsRefused() {
    Unifier<Term> found = solve(EMPTY, m("F", use(P), use(Q)), op("f", new Term.Goto(P), use(Q)));
    assertEquals(op("f", new Term.Goto(Q), ZERO), found.apply(m("F", use(Q), ZERO)));
    assertEquals(op("f", new Term.Goto(Q), use(Q)), found.apply(m("F", use(Q), use(Q))));
    assertEquals(
        op("f", new Term.Goto(Q), use(P)),
        solve(found, m("a"), use(Q)).head(m("F", m("a"), use(P))));
    refused(() -> found.apply(m("F", ZERO, ZERO)), "parameter p as a bare name");
  }

  @Test
  void aVariableIsKnownByItsOwnNameWhateverElseItHolds() {
    Name<Term.Kind> k = Name.of(Term.Kind.class, "k");
    Name<Term.Kind> j = Name.of(Term.Kind.class, "j");
    Term sized =
        new Term.KindVar(Optional.of(op("f", use(P), new Term.KindVar(Optional.empty(), j))), k);
    Unifier<Term> found = solve(EMPTY, m("F", sized), op("g", sized, use(P)));
    Term other = new Term.KindVar(Optional.empty(), j);
    assertEquals(Terms.rename(k, j, op("g", sized, use(P))), found.apply(m("F", other)));
  }

  @Test
  void aFailureGivesTheSubtermsAtFaultWithWhatWasKnown() {
    Outcome<Term> outcome =
        EMPTY.unify(
            fn(x -> op("f", m("a"), op("g", m("a"), x))), fn(x -> op("f", ZERO, op("h", x))));
    Aligned<Term> at = ((Outcome.Failed<Term>) outcome).at();
    Term x = use(at.binders().get(0).as(Term.class).orElseThrow());
    assertEquals(
        new Outcome.Failed<>(
            Reason.CLASH, new Aligned<>(at.binders(), op("g", ZERO, x), op("h", x))),
        outcome);
    assertEquals(
        new Outcome.Failed<>(Reason.CYCLE, new Aligned<>(List.of(), op("f", m("a")), m("a"))),
        solve(EMPTY, m("b"), op("f", m("a"))).unify(m("b"), m("a")));
  }

  @Test
  void whatWouldTakeAGuessIsSetAside() {
    assertEquals("Stuck", verdict(m("F", ZERO), ZERO));
    assertEquals("Stuck", verdict(m("F", use(P), use(P)), use(P)));
    assertEquals("Stuck", verdict(m("F", m("a")), ZERO));
    assertEquals("Stuck", verdict(m("F", use(P)), m("F", use(Q))));
    assertEquals("Stuck", verdict(m("a"), op("f", m("G", m("a")))));
    assertEquals("Stuck", verdict(fn(x -> m("a")), fn(x -> op("f", m("G", x)))));
    assertEquals("Stuck", verdict(fn(x -> fn(y -> m("F", x))), fn(x -> fn(y -> m("G", y)))));
    assertEquals("Solved", verdict(m("F", ZERO), m("F", ZERO)));
    assertEquals("Solved", verdict(fn(x -> m("a")), fn(x -> m("G", x))));
    assertEquals("Solved", verdict(m("F", ZERO), m("a")));
  }

  @Test
  void itIsTriedAgainWhenAnUnknownInItIsSolvedAndAFailureWins() {
    assertEquals("Solved", verdict(op("f", m("F", ZERO), m("F", use(P))), op("f", ZERO, use(P))));
    assertEquals("CLASH", verdict(op("f", m("F", ZERO), m("F", use(P))), op("f", SEVEN, use(P))));
    assertEquals("CLASH", verdict(op("f", m("F", ZERO), ZERO), op("f", ZERO, SEVEN)));
    assertEquals("Solved", verdict(op("f", m("F", m("a")), m("a")), op("f", ZERO, use(P))));
    assertEquals(
        "Solved",
        verdict(op("f", m("b"), m("F", m("b")), m("a")), op("f", m("a"), m("F", ZERO), ZERO)));
    Outcome.Stuck<Term> stuck =
        (Outcome.Stuck<Term>)
            EMPTY.unify(
                op("f", fn(x -> m("a")), m("b")), op("f", fn(x -> op("g", m("G", x))), ZERO));
    assertEquals(ZERO, stuck.unifier().apply(m("b")));
    Aligned<Term> rest = Iterables.getOnlyElement(stuck.rest());
    assertInstanceOf(
        Outcome.Solved.class, solve(stuck.unifier(), m("G", use(P)), ZERO).unify(rest));
    Outcome<Term> escape = solve(stuck.unifier(), m("G", use(P)), use(P)).unify(rest);
    assertEquals(Reason.ESCAPE, ((Outcome.Failed<Term>) escape).reason());
  }

  @Test
  void cyclesAndEscapesAreJudgedAfterApplyingAndCountWhatIsIgnored() {
    Unifier<Term> constant = solve(EMPTY, m("G", use(P)), ZERO);
    assertEquals(op("f", ZERO), solve(constant, m("a"), op("f", m("G", m("a")))).apply(m("a")));
    assertEquals(ZERO, solve(constant, fn(x -> m("a")), fn(x -> m("G", x))).apply(m("a")));
    assertEquals(
        "CYCLE", verdict(op("f", m("a"), m("b")), op("f", op("g", m("b")), fn(x -> m("a")))));
    assertEquals("CYCLE", verdict(m("a"), op("f", m("G", m("a")), m("a"))));
    assertEquals("ESCAPE", verdict(fn(x -> m("a")), fn(x -> op("f", m("G", x), x))));
    assertEquals("CYCLE", verdict(m("a"), new Term.Note(new Ignore<>(m("a")))));
    assertEquals("ESCAPE", verdict(fn(x -> m("a")), fn(x -> new Term.Note(new Ignore<>(x)))));
    assertEquals("ESCAPE", verdict(fn(x -> m("a")), new Term.Lam(Bind.of(P, new Term.Goto(P)))));
    Outcome<Term> given =
        solve(EMPTY, m("b"), use(P)).unify(new Aligned<>(List.of(P), m("a"), op("f", m("b"))));
    assertEquals(Reason.ESCAPE, ((Outcome.Failed<Term>) given).reason());
  }

  @Test
  void setsKeysAndSetBindersAreComparedAfterApplying() {
    Function<Term, Term> scheme = t -> new Term.Scheme(SetBind.of(List.of(P), op("f", use(P), t)));
    List<Function<Term, Term>> forms =
        List.of(t -> bag(t, op("c")), t -> new Term.Table(Map.of(t, op("c"))), scheme);
    for (Function<Term, Term> form : forms) {
      assertEquals("Stuck", verdict(form.apply(m("a")), form.apply(ZERO)));
      assertEquals("Solved", verdict(form.apply(m("a")), form.apply(m("a"))));
      assertEquals("CLASH", verdict(form.apply(SEVEN), form.apply(ZERO)));
      assertEquals(
          "Solved", verdict(op("f", form.apply(m("a")), m("a")), op("f", form.apply(ZERO), ZERO)));
      assertEquals(
          "Solved", verdict(op("f", m("a"), form.apply(m("a"))), op("f", ZERO, form.apply(ZERO))));
      assertEquals(
          "CLASH", verdict(op("f", form.apply(m("a")), m("a")), op("f", form.apply(ZERO), SEVEN)));
      assertEquals(
          "CLASH", verdict(form.apply(new Term.Note(new Ignore<>(m("a")))), form.apply(ZERO)));
    }
    assertEquals("CLASH", verdict(bag(m("a")), bag()));
    assertEquals("Stuck", verdict(bag(m("a"), ZERO), bag(ZERO)));
    assertEquals(
        "Stuck",
        verdict(
            new Term.Scheme(SetBind.of(List.of(P), m("F", use(P)))),
            new Term.Scheme(SetBind.of(List.of(P), ZERO))));
  }

  @Test
  void whatStandsBesideASetStillCounts() {
    Term open = new Term.Mixed("t", Set.of(m("a")), m("a"));
    assertEquals("Solved", verdict(open, new Term.Mixed("t", Set.of(ZERO), ZERO)));
    assertEquals("CLASH", verdict(open, new Term.Mixed("t", Set.of(ZERO), SEVEN)));
    assertEquals("CLASH", verdict(open, new Term.Mixed("u", Set.of(ZERO), ZERO)));
    assertEquals(
        "CLASH",
        verdict(new Term.Table(Map.of(ZERO, m("a"))), new Term.Table(Map.of(SEVEN, ZERO))));
    Term left = op("f", new Term.Table(Map.of(m("k"), m("a"))), m("k"));
    assertEquals(
        SEVEN,
        solve(EMPTY, left, op("f", new Term.Table(Map.of(ZERO, SEVEN)), ZERO)).apply(m("a")));
  }

  @Test
  void aBoundNameIsNeverAnUnknown() {
    Unifier<Term> variables =
        Unifier.of(
            Term.class,
            t ->
                t instanceof Term.Var x
                    ? Optional.of(new Unknown<>(x.name(), List.of()))
                    : Optional.empty());
    assertInstanceOf(Outcome.Failed.class, variables.unify(fn(x -> x), fn(x -> ZERO)));
    assertInstanceOf(Outcome.Failed.class, variables.unify(bag(fn(x -> x)), bag(fn(x -> ZERO))));
    assertEquals(fn(x -> x), solve(variables, use(P), fn(x -> x)).apply(use(P)));
    assertEquals(Optional.empty(), variables.match(fn(x -> x), fn(x -> ZERO)));
  }

  @Test
  void anUnknownMayTakeItsArgumentsOneAtATime() {
    Name<Term> f = Name.of(Term.class, "F");
    Unifier<Term> spines =
        Unifier.of(
            Term.class,
            term -> {
              List<Term> arguments = new ArrayList<>();
              Term head = term;
              for (;
                  head instanceof Term.Op app && app.name().equals("@");
                  head = app.arguments().get(0)) {
                arguments.add(0, app.arguments().get(1));
              }
              return head instanceof Term.Var x && x.name().equals(f)
                  ? Optional.of(new Unknown<>(f, arguments))
                  : head instanceof Term.Meta ? Problems.unknown(term) : Optional.empty();
            });
    BinaryOperator<Term> call = (a, b) -> op("@", op("@", use(f), a), b);
    Unifier<Term> found = solve(spines, m("a"), op("g", call.apply(ZERO, SEVEN)));
    found = solve(found, fn(x -> fn(y -> call.apply(x, y))), fn(x -> fn(y -> op("h", y, x))));
    assertEquals(op("g", op("h", SEVEN, ZERO)), found.apply(m("a")));
  }

  @Test
  void anUnknownHasOneNumberOfArguments() {
    String words = "The unknown F has";
    refused(() -> EMPTY.unify(m("F"), m("F", ZERO)), words);
    refused(() -> EMPTY.unify(op("f", m("F"), m("F", ZERO)), op("f", ZERO, ZERO)), words);
    refused(() -> EMPTY.unify(m("a"), op("f", m("F"), m("F", ZERO))), words);
    refused(() -> solve(EMPTY, m("a"), op("f", m("F"))).unify(m("F", use(P)), ZERO), words);
    refused(() -> solve(EMPTY, m("F"), ZERO).apply(m("F", ZERO)), words);
    refused(() -> EMPTY.match(op("f", m("F"), m("F", ZERO)), op("f", ZERO, ZERO)), words);
    refused(() -> Unifier.of(String.class, text -> Optional.empty()), "java.lang.String");
  }

  @Test
  void anUnknownsNameNeedNotBePartOfIt() {
    Term hole = new Term.Hole("h");
    assertEquals(
        fn(x -> op("f", ZERO)),
        solve(solve(EMPTY, m("a"), op("f", hole)), hole, ZERO).apply(fn(x -> m("a"))));
    assertEquals("CYCLE", verdict(hole, fn(x -> hole)));
    assertEquals("Stuck", verdict(bag(hole), bag(ZERO)));
  }

  @Test
  void matchingSolvesThePatternAloneAndAllAtOnce() {
    Match<Term> swap =
        solve(EMPTY, m("a"), ZERO)
            .match(op("f", m("a"), m("b")), op("f", m("b"), op("g", m("a"))))
            .orElseThrow();
    assertEquals(
        List.of(op("g", m("a")), m("b"), m("c")), swap.apply(List.of(m("b"), m("a"), m("c"))));
    assertEquals(Optional.empty(), EMPTY.match(ZERO, m("a")));
    assertEquals(Optional.empty(), EMPTY.match(op("f", m("a"), m("a")), op("f", m("a"), ZERO)));
    assertEquals(Optional.empty(), EMPTY.match(fn(i -> m("W")), fn(j -> j)));
    assertEquals(Optional.empty(), EMPTY.match(fn(i -> m("W")), fn(j -> m("G", j))));
    assertEquals(
        SEVEN,
        EMPTY
            .match(fn(i -> op("*", m("W"), i)), fn(j -> op("*", SEVEN, j)))
            .orElseThrow()
            .apply(m("W")));
  }

  @Test
  void matchingChecksWhatItCouldNotSolveAndRefusesToGuess() {
    Term pattern = op("f", m("F", m("a")), bag(m("a")), m("a"), fn(x -> m("F", x)));
    assertTrue(
        EMPTY
            .match(pattern, op("f", op("g", ZERO), bag(ZERO), ZERO, fn(x -> op("g", x))))
            .isPresent());
    assertFalse(
        EMPTY
            .match(pattern, op("f", op("g", SEVEN), bag(ZERO), ZERO, fn(x -> op("g", x))))
            .isPresent());
    assertFalse(
        EMPTY
            .match(pattern, op("f", op("g", ZERO), bag(m("a")), ZERO, fn(x -> op("g", x))))
            .isPresent());
    assertTrue(EMPTY.match(op("f", m("F", m("a")), m("a")), op("f", use(P), use(P))).isPresent());
    assertTrue(EMPTY.match(m("F", ZERO), m("F", ZERO)).isPresent());
    refused(() -> EMPTY.match(m("F", ZERO), ZERO), "guessing what F is");
    refused(() -> EMPTY.match(bag(m("a")), bag(ZERO)), "guessing what a is");
    assertFalse(EMPTY.match(op("f", m("F", ZERO), ZERO), op("f", ZERO, SEVEN)).isPresent());
    assertFalse(
        EMPTY
            .match(op("f", m("F", ZERO), bag(m("a")), m("a")), op("f", ZERO, bag(ZERO), SEVEN))
            .isPresent());
    assertFalse(
        EMPTY.match(op("f", m("F", ZERO), bag(ZERO)), op("f", ZERO, bag(SEVEN))).isPresent());
  }
}
