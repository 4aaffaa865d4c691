package dev.unbound.examples.nu;

import dev.unbound.examples.nu.Reduction.Step;
import java.util.Optional;

/** How far a term is reduced. */
enum Strategy {
  /** To a value, by the paper's evaluation contexts. */
  STANDARD,
  /** To a normal form, leftmost outermost redex first. */
  FULL;

  Optional<Step> step(Expr term) {
    return this == STANDARD ? Reduction.standard(term) : Reduction.leftmost(term);
  }
}
