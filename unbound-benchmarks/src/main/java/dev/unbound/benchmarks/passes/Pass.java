package dev.unbound.benchmarks.passes;

/** Every pass, with its two versions and the programs that it runs on. */
public enum Pass {
  ANF,
  CPS,
  CLOSURES_DOWN,
  CLOSURES_UP,
  LIFT_DOWN,
  LIFT_UP,
  DEAD_OCCURS_FREE,
  DEAD_IS_CONSTANT,
  DEAD_LIVE_SET,
  COPIES,
  FLATTEN,
  FLOAT,
  CSE,
  SPLIT_LETREC,
  /** The one pass that is written with a {@code ScopeTree}. */
  USED_ONCE;

  Plain program(Shape shape, int size) {
    return this == SPLIT_LETREC ? RecursiveGroup.of(shape, size) : LetChain.of(shape, size);
  }

  Expr library(Expr program) {
    return switch (this) {
      case ANF -> NormalForm.library(program);
      case CPS -> Cps.library(program);
      case CLOSURES_DOWN -> ClosureConversion.libraryDown(program);
      case CLOSURES_UP -> ClosureConversion.libraryUp(program);
      case LIFT_DOWN -> LambdaLifting.libraryDown(program);
      case LIFT_UP -> LambdaLifting.libraryUp(program);
      case DEAD_OCCURS_FREE -> DeadLets.occursFree(program);
      case DEAD_IS_CONSTANT -> DeadLets.isConstant(program);
      case DEAD_LIVE_SET -> DeadLets.liveSet(program);
      case COPIES -> CopyPropagation.library(program);
      case FLATTEN -> Flattening.library(program);
      case FLOAT -> Floating.library(program);
      case CSE -> CommonSubexpressions.library(program);
      case SPLIT_LETREC -> Splitting.library(program);
      case USED_ONCE -> UsedOnce.library(program);
    };
  }

  Plain byHand(Plain program) {
    return switch (this) {
      case ANF -> NormalForm.byHand(program);
      case CPS -> Cps.byHand(program);
      case CLOSURES_DOWN -> ClosureConversion.byHandDown(program);
      case CLOSURES_UP -> ClosureConversion.byHandUp(program);
      case LIFT_DOWN -> LambdaLifting.byHandDown(program);
      case LIFT_UP -> LambdaLifting.byHandUp(program);
      case DEAD_OCCURS_FREE, DEAD_IS_CONSTANT, DEAD_LIVE_SET -> DeadLets.byHand(program);
      case COPIES -> CopyPropagation.byHand(program);
      case FLATTEN -> Flattening.byHand(program);
      case FLOAT -> Floating.byHand(program);
      case CSE -> CommonSubexpressions.byHand(program);
      case SPLIT_LETREC -> Splitting.byHand(program);
      case USED_ONCE -> UsedOnce.byHand(program);
    };
  }
}
