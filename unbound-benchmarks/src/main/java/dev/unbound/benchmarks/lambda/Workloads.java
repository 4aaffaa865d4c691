package dev.unbound.benchmarks.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.lambda.Expr;
import dev.unbound.examples.lambda.Parser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Closed lambda terms to work on. */
public final class Workloads {
  /** Files of Stephanie Weirich's lambda-n-ways benchmark, which is not part of this project. */
  public static final List<String> CORPUS = List.of("lennart", "random15", "random20");

  public static final List<String> GENERATED = List.of("sort", "redexes");

  /** Insertion sort of Scott numerals in a Scott list. */
  private static final String SORT =
      """
      let fix = \\f.(\\x.f (x x)) (\\x.f (x x));
          z = \\a.\\b.a; s = \\n.\\a.\\b.b n;
          nil = \\a.\\b.a; cons = \\h.\\t.\\a.\\b.b h t;
          leq = fix (\\r.\\m.\\n.\\yes.\\no.m yes (\\p.n no (\\q.r p q yes no)));
          insert = fix (\\r.\\x.\\l.l (cons x nil) (\\h.\\t.leq x h (cons x l) (cons h (r x t))));
          sort = fix (\\r.\\l.l nil (\\h.\\t.insert h (r t)));
          down = fix (\\r.\\n.n nil (\\p.cons n (r p)));
          four = \\n.s (s (s (s n)))
      in sort (down (four (four (four (four z)))))
      """;

  private static final int REDEX_TERMS = 100;

  private Workloads() {}

  /** The folder of the corpus: the property {@code corpus}, or else one beside the checkout. */
  public static Path corpus() {
    return Path.of(System.getProperty("corpus", "../shared/corpus/lams"));
  }

  /** A newly built copy of one of the workloads above. */
  public static List<Expr> named(String name) {
    return switch (name) {
      case "sort" -> List.of(Parser.parse(SORT));
      case "redexes" -> redexes();
      default -> Parser.terms(Source.read(corpus().resolve(name + ".lam")));
    };
  }

  /** Random terms, rich in redexes, that take from 25 to 200 steps. */
  private static List<Expr> redexes() {
    Random random = new Random(1);
    List<Expr> terms = new ArrayList<>();
    while (terms.size() < REDEX_TERMS) {
      Expr term = lambdas(random, 3, 150, 0);
      long steps = Machine.steps(DeBruijn.of(term), 201);
      if (steps >= 25 && steps <= 200) {
        terms.add(term);
      }
    }
    return terms;
  }

  private static Expr random(Random random, int size, int depth) {
    if (size <= 1) {
      return new Expr.Var(binder(random.nextInt(depth)));
    }
    int arguments = 1 + random.nextInt(3);
    Expr term = lambdas(random, 1 + random.nextInt(3), size / 2, depth);
    for (int i = 0; i < arguments; i++) {
      term = new Expr.App(term, random(random, random.nextInt(size / arguments + 1), depth));
    }
    return term;
  }

  private static Expr lambdas(Random random, int count, int size, int depth) {
    return count == 0
        ? random(random, size, depth)
        : new Expr.Lam(Bind.of(binder(depth), lambdas(random, count - 1, size, depth + 1)));
  }

  /** Nested binders all called {@code x}, the body of each using a random one of those so far. */
  public static Expr chain(int size) {
    Random random = new Random(1);
    List<Name<Expr>> names = Stream.generate(binder("x")::fresh).limit(size).toList();
    Expr term = new Expr.Var(names.get(0));
    for (int i = size - 1; i >= 0; i--) {
      Expr use = new Expr.Var(names.get(random.nextInt(i + 1)));
      term = new Expr.Lam(Bind.of(names.get(i), new Expr.App(use, term)));
    }
    return Library.settled(term);
  }

  private static Name<Expr> binder(int depth) {
    return binder("x" + depth);
  }

  private static Name<Expr> binder(String text) {
    return Name.of(Expr.class, text);
  }
}
