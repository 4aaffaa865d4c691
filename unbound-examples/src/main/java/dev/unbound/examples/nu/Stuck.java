package dev.unbound.examples.nu;

import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.nu.Expr.App;
import dev.unbound.examples.nu.Expr.Binary;
import dev.unbound.examples.nu.Expr.Computation;
import dev.unbound.examples.nu.Expr.Int;
import dev.unbound.examples.nu.Expr.New;
import dev.unbound.examples.nu.Expr.Operator;
import dev.unbound.examples.nu.Expr.Unary;

/** Says why a closed term that is not a value has no step. */
final class Stuck {
  private static final int LONGEST_SHOWN = 400;

  private Stuck() {}

  /** A fault at the innermost computation of the evaluation context, which is the one to blame. */
  static ProgramException fault(Computation whole) {
    Computation culprit = whole;
    int depth = 0;
    for (; Focus.of(culprit).orElseThrow().part() instanceof Computation inner; depth++) {
      culprit = inner;
    }
    String message = "stuck at `" + show(culprit) + "`: " + reason(culprit);
    return new ProgramException(
        culprit.at().value(),
        depth == 0 ? message : message + "\nthe whole term is `" + show(whole) + "`");
  }

  private static String reason(Computation culprit) {
    if (culprit instanceof New) {
      return "a name has no value outside its 'new'; move the code that uses it inside";
    }
    if (culprit instanceof App) {
      return "only a function can be applied";
    }
    if (culprit instanceof Unary unary) {
      return "'" + unary.primitive().keyword + "' needs a pair";
    }
    if (culprit instanceof Binary binary) {
      if (binary.operator() == Operator.EQUAL) {
        return "'==' compares names and constants, not functions or pairs";
      }
      return binary.left() instanceof Int && binary.right() instanceof Int
          ? "the result does not fit in 64 bits"
          : "'" + binary.operator().symbol() + "' needs two integers";
    }
    return "'if' needs true or false";
  }

  private static String show(Expr term) {
    String text = Printer.print(term);
    return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + " ...";
  }
}
