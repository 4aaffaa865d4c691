package dev.unbound.examples.ml;

import dev.unbound.Terms;
import dev.unbound.examples.common.Generated;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Case;
import dev.unbound.examples.ml.Expr.Int;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.Local;
import dev.unbound.examples.ml.Expr.Tuple;
import dev.unbound.examples.ml.Expr.Var;
import dev.unbound.jqwik.SyntaxArbitrary;
import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random programs. */
final class Programs {
  private Programs() {}

  static Expr parse(String text) {
    return Parser.parse(new Source(text));
  }

  /** Any expression that has a spelling, with free names, and seldom well typed. */
  static Arbitrary<Expr> any() {
    return expressions()
        .withWeight(Int.class, 3)
        .withWeight(Binary.class, 3)
        .withWeight(Var.class, 3)
        .withTexts("x", "y", "t", "t1");
  }

  /** The closed expressions that happen to have a type. They are small, and often polymorphic. */
  static Arbitrary<Expr> typedByChance() {
    return expressions()
        .closed()
        .withMaxSize(16)
        .withWeight(Var.class, 4)
        .withWeight(Lam.class, 3)
        .filter(e -> Terms.subterms(Expr.class, e).count() > 3 && hasType(e))
        .map(e -> parse(Printer.print(e)));
  }

  /** Larger programs that compute an integer, read from text so that a fault has a position. */
  static Arbitrary<Expr> typedByConstruction() {
    return Sketch.programs().map(Programs::parse);
  }

  /** No source can hold an empty let or case, or a tuple or an or-pattern of one item. */
  private static SyntaxArbitrary<Expr> expressions() {
    return Generated.syntax(Expr.class)
        .withConstraint(Local.class, local -> !local.open().pattern().isEmpty())
        .withConstraint(Case.class, match -> !match.branches().isEmpty())
        .withConstraint(Tuple.class, tuple -> tuple.items().size() != 1)
        .withConstraint(Pattern.Tuple.class, tuple -> tuple.items().size() != 1)
        .withConstraint(Pattern.Either.class, either -> either.choices().alternatives().size() > 1)
        .withLeaf(BigInteger.class, Arbitraries.integers().between(-2, 2).map(BigInteger::valueOf));
  }

  private static boolean hasType(Expr e) {
    try {
      Checker.check(e);
      return true;
    } catch (ProgramException illTyped) {
      return false;
    }
  }
}
