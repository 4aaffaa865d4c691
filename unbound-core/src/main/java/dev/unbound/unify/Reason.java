package dev.unbound.unify;

/** Why an equation has no solution. */
public enum Reason {
  /** Two nodes differ in their cases, leaves, lengths, keys, names or patterns. */
  CLASH,
  /** An unknown would have to contain itself. */
  CYCLE,
  /** An unknown would have to mention a bound name that is not among its arguments. */
  ESCAPE
}
