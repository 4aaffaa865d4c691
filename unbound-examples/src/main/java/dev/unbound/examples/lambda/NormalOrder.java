package dev.unbound.examples.lambda;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.lambda.Expr.App;
import dev.unbound.examples.lambda.Expr.Lam;
import org.jspecify.annotations.Nullable;

/**
 * Reduces the leftmost, outermost redex until none is left.
 *
 * <p>A step of fuel is one beta reduction, or one application in the normal form. Without the
 * second, a term that doubles at each reduction would fill the memory with most of its fuel left.
 *
 * <p>The way back to the root is kept on the heap, so a term that grows for ever runs out of fuel
 * and not out of stack.
 */
public final class NormalOrder {
  private NormalOrder() {}

  /** What surrounds the subterm in hand, innermost first; null at the root. */
  private sealed interface Context {}

  /** {@code □ argument}, where the argument is still to be reduced. */
  private record AppliedTo(Expr argument, @Nullable Context outer) implements Context {}

  /** {@code function □}, where the function is normal and is no lambda. */
  private record ArgumentOf(Expr function, @Nullable Context outer) implements Context {}

  /** {@code \parameter.□} */
  private record BodyOf(Name<Expr> parameter, @Nullable Context outer) implements Context {}

  public static Expr normalise(Expr start, Fuel fuel) {
    Expr term = start;
    Context context = null;
    long waiting = 0;
    while (true) {
      if (term instanceof App app) {
        fuel.requireDepth(++waiting, Position.NONE);
        context = new AppliedTo(app.argument(), context);
        term = app.function();
      } else if (term instanceof Lam lam && context instanceof AppliedTo redex) {
        fuel.spend();
        term = Terms.instantiate(lam.scope(), redex.argument());
        context = redex.outer();
        waiting--;
      } else if (term instanceof Lam lam) {
        Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
        context = new BodyOf(opened.pattern(), context);
        term = opened.body();
      } else {
        // A variable is normal. Rebuild outwards as far as the next argument to reduce.
        while (!(context instanceof AppliedTo next)) {
          if (context instanceof BodyOf body) {
            term = new Lam(Bind.of(body.parameter(), term));
            context = body.outer();
          } else if (context instanceof ArgumentOf call) {
            term = new App(call.function(), term);
            context = call.outer();
          } else {
            return term;
          }
        }
        fuel.spend();
        context = new ArgumentOf(term, next.outer());
        term = next.argument();
        waiting--;
      }
    }
  }
}
