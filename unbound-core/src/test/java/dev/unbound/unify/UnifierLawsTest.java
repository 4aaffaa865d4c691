package dev.unbound.unify;

import static dev.unbound.unify.Problems.EMPTY;
import static dev.unbound.unify.Problems.P;
import static dev.unbound.unify.Problems.Q;
import static dev.unbound.unify.Problems.m;
import static dev.unbound.unify.Problems.op;
import static dev.unbound.unify.Problems.use;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.ScopeTree;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Soundness, completeness and generality, on seeded random problems. */
class UnifierLawsTest {
  private static final int RUNS = 1500 * Integer.getInteger("unbound.runs", 1);
  private static final Name<Term.Kind> K = Name.of(Term.Kind.class, "k");

  private Random random = new Random(0);

  private Name<Term> name() {
    return random.nextBoolean() ? P : Q;
  }

  /** With {@code unknowns}, some leaves are unknowns, with any arguments. */
  private Term term(int depth, boolean unknowns) {
    Supplier<Term> below = () -> term(depth - 1, unknowns);
    if (unknowns && random.nextInt(4) == 0) {
      Supplier<Term> argument = () -> random.nextInt(4) == 0 ? term(0, true) : use(name());
      int arity = random.nextInt(3);
      return m(
          arity + "." + random.nextInt(2),
          Stream.generate(argument).limit(arity).toArray(Term[]::new));
    }
    return switch (random.nextInt(depth <= 0 ? 3 : 17)) {
      case 0, 1 -> use(name());
      case 2 -> op("c" + random.nextInt(2));
      case 3, 4, 5 -> op("f", below.get(), below.get());
      case 6, 7 -> new Term.Lam(Bind.of(name(), below.get()));
      case 8 -> {
        Alt<List<Name<Term>>> either = new Alt<>(List.of(List.of(P, Q), List.of(Q, P)));
        Alt<List<Name<Term>>> one = new Alt<>(List.of(List.of(name())));
        yield new Term.Let(
            Bind.of(
                new Telescope<>(
                    List.of(
                        new Pair<>(one, new Embed<>(below.get())),
                        new Pair<>(either, new Embed<>(below.get())))),
                below.get()));
      }
      case 9 -> new Term.Group(TRec.of(List.of(new Pair<>(name(), new Embed<>(below.get())))));
      case 10 ->
          new Term.Typed(
              Bind.of(
                  new Rebind<>(K, new Pair<>(name(), new Shift<>(new Embed<>(below.get())))),
                  below.get()));
      case 11 -> new Term.KindVar(Optional.of(below.get()), K);
      case 12 -> new Term.Boxed(new Term.Box<>(below.get()));
      case 13 -> new Term.Table(Map.of(op("a"), below.get(), op("b"), below.get()));
      case 14 -> new Term.Note(new Ignore<>(below.get()));
      case 15 -> new Term.Mixed("t", Set.of(below.get()), below.get());
      default -> new Term.Scheme(SetBind.of(List.of(name()), below.get()));
    };
  }

  /** Whether a hole here can be solved for: not in a set, a key, a set binder or an Ignore. */
  private static boolean isPaired(ScopeTree.Node<Term> node) {
    ScopeTree.Node<Term> parent = node.parent().orElse(null);
    if (parent == null) {
      return true;
    }
    Term around = parent.term();
    int place = parent.children().indexOf(node);
    return isPaired(parent)
        && !(around instanceof Term.Note
            || around instanceof Term.Scheme
            || (around instanceof Term.Mixed && place == 0)
            || (around instanceof Term.Table && place % 2 == 0));
  }

  /** Each hole gets the bound variables that it needs, in any order, and perhaps others. */
  private Term withHoles(Term term, String prefix, boolean anywhere) {
    AtomicInteger count = new AtomicInteger();
    return ScopeTree.of(Term.class, term)
        .rewrite(
            (node, rebuilt) -> {
              if (random.nextInt(5) > 0 || !(anywhere || isPaired(node))) {
                return rebuilt;
              }
              Set<Name<?>> names = new LinkedHashSet<>(Terms.freeNames(node.term()));
              names.addAll(random.nextBoolean() ? node.binders() : List.of());
              List<Term> arguments = new ArrayList<>();
              for (Name<?> name : Sets.filter(names, node::sees)) {
                arguments.add(
                    name.as(Term.class)
                        .map(Problems::use)
                        .orElseGet(
                            () ->
                                new Term.KindVar(
                                    Optional.empty(),
                                    name.<Term.Kind>as(Term.Kind.class).orElseThrow())));
              }
              Collections.shuffle(arguments, random);
              return m(prefix + count.incrementAndGet(), arguments.toArray(new Term[0]));
            });
  }

  @Test
  void holesThatAreCutInATermAreFoundAgain() {
    for (int seed = 0; seed < RUNS; seed++) {
      random = new Random(seed);
      Term term = term(4, false);
      Term pattern = withHoles(term, "h", false);
      assertEquals(term, EMPTY.match(pattern, term).orElseThrow().apply(pattern), "seed " + seed);
      assertEquals(term, Problems.solve(EMPTY, pattern, term).apply(pattern), "seed " + seed);
      assertEquals(term, Problems.solve(EMPTY, term, pattern).apply(pattern), "seed " + seed);
    }
  }

  @Test
  void itNeverFailsWhereASolutionExists() {
    Multiset<Class<?>> outcomes = HashMultiset.create();
    for (int seed = 0; seed < RUNS; seed++) {
      random = new Random(seed);
      Term term = term(4, false);
      Term left = withHoles(term, "l", true);
      Term right = withHoles(term, "r", true);
      Outcome<Term> outcome = EMPTY.unify(left, right);
      assertFalse(outcome instanceof Outcome.Failed<Term>, "seed " + seed);
      checkSound(outcome, left, right, seed);
      outcomes.add(outcome.getClass());
      try {
        assertEquals(term, EMPTY.match(left, term).orElseThrow().apply(left), "seed " + seed);
      } catch (IllegalArgumentException undecided) {
        assertTrue(undecided.getMessage().contains("guessing"), undecided::getMessage);
      }
    }
    assertTrue(outcomes.count(Outcome.Stuck.class) > RUNS / 20, outcomes::toString);
    assertTrue(outcomes.count(Outcome.Solved.class) > RUNS / 2, outcomes::toString);
  }

  private static void checkSound(Outcome<Term> outcome, Term left, Term right, int seed) {
    if (outcome instanceof Outcome.Solved<Term> solved) {
      Term result = solved.unifier().apply(left);
      assertEquals(result, solved.unifier().apply(right), "seed " + seed);
      assertSame(result, solved.unifier().apply(result));
      assertTrue(
          Terms.freeNames(List.of(left, right)).containsAll(Terms.freeNames(result)),
          "seed " + seed);
    }
  }

  @Test
  void whatIsSolvedIsEqualAndHasNoNewNames() {
    Multiset<Object> outcomes = HashMultiset.create();
    for (int seed = 0; seed < 4 * RUNS; seed++) {
      random = new Random(seed);
      Term shape = term(2, false);
      UnaryOperator<Term> vary =
          t -> random.nextInt(5) == 0 && !(t instanceof Term.Op) ? term(1, true) : t;
      Term left =
          ScopeTree.of(Term.class, shape).rewrite((node, t) -> rebound(node, vary.apply(t)));
      Term right =
          ScopeTree.of(Term.class, shape).rewrite((node, t) -> rebound(node, vary.apply(t)));
      Outcome<Term> outcome = EMPTY.unify(left, right);
      checkSound(outcome, left, right, seed);
      outcomes.add(
          outcome instanceof Outcome.Failed<Term> failed ? failed.reason() : outcome.getClass());
    }
    assertEquals(5, outcomes.elementSet().size(), outcomes::toString);
  }

  /** Lets a new subterm use the innermost binder. */
  private static Term rebound(ScopeTree.Node<Term> node, Term term) {
    return node.binders().stream()
        .flatMap(name -> name.<Term>as(Term.class).stream())
        .findFirst()
        .map(name -> Terms.rename(P, name, term))
        .orElse(term);
  }

  private Term firstOrder(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return random.nextInt(6) == 0 ? op("c" + random.nextInt(2)) : m("m" + random.nextInt(7));
    }
    return op("f", firstOrder(depth - 1), firstOrder(depth - 1));
  }

  /** Robinson's, which uses nothing of the library. Null if there is no unifier. */
  private static UnaryOperator<Term> robinson(Term a, Term b) {
    if (a.equals(b)) {
      return t -> t;
    }
    if (a instanceof Term.Meta) {
      return replace(b, a, op("other")).equals(b) ? t -> replace(t, a, b) : null;
    }
    if (b instanceof Term.Meta) {
      return robinson(b, a);
    }
    Term.Op left = (Term.Op) a;
    Term.Op right = (Term.Op) b;
    UnaryOperator<Term> all = left.name().equals(right.name()) ? t -> t : null;
    for (int i = 0; all != null && i < left.arguments().size(); i++) {
      UnaryOperator<Term> before = all;
      UnaryOperator<Term> next =
          robinson(all.apply(left.arguments().get(i)), all.apply(right.arguments().get(i)));
      all = next == null ? null : t -> next.apply(before.apply(t));
    }
    return all;
  }

  private static Term replace(Term term, Term unknown, Term value) {
    return term instanceof Term.Op op
        ? new Term.Op(
            op.name(), op.arguments().stream().map(t -> replace(t, unknown, value)).toList())
        : term.equals(unknown) ? value : term;
  }

  @Test
  void onFirstOrderTermsItIsRobinsonsUpToRenaming() {
    Term unknowns = op("all", IntStream.range(0, 7).mapToObj(i -> m("m" + i)).toArray(Term[]::new));
    UnaryOperator<Object> closed = t -> Bind.of(List.copyOf(Terms.freeNames(t)), t);
    int solved = 0;
    for (int seed = 0; seed < 2 * RUNS; seed++) {
      random = new Random(seed);
      Term a = firstOrder(3);
      Term b = firstOrder(3);
      UnaryOperator<Term> expected = robinson(a, b);
      if (expected == null) {
        assertInstanceOf(Outcome.Failed.class, EMPTY.unify(a, b), "seed " + seed);
      } else {
        assertEquals(
            closed.apply(expected.apply(unknowns)),
            closed.apply(Problems.solve(EMPTY, a, b).apply(unknowns)),
            "seed " + seed);
        solved++;
      }
    }
    assertTrue(solved > RUNS / 2 && solved < 3 * RUNS / 2, solved + " solved");
  }
}
