package dev.unbound.examples.ml;

import java.util.function.UnaryOperator;

/**
 * The optimiser's passes, in the order that they run. On a well-typed program each keeps the value,
 * or the failure, or the failure to end.
 *
 * <p>Those that open binders work from the top down. On the way up a binder has just been made, and
 * opening it would first close it: a walk to the uses of its names, repeated at every level.
 */
public enum Pass implements UnaryOperator<Expr> {
  EXPANSION("let* expansion"),
  INLINING("inlining"),
  DEAD_BINDINGS("dead-binding removal"),
  FOLDING("constant folding"),
  NORMAL_FORM("conversion to A-normal form");

  final String title;

  Pass(String title) {
    this.title = title;
  }

  /** Recurses as deep as the program nests, so give a large one a {@link LargeStack}. */
  @Override
  public Expr apply(Expr program) {
    return switch (this) {
      case EXPANSION -> Expansion.apply(program);
      case INLINING -> Inlining.apply(program);
      case DEAD_BINDINGS -> DeadBindings.apply(program);
      case FOLDING -> Folding.apply(program);
      case NORMAL_FORM -> NormalForm.apply(program);
    };
  }
}
