package dev.unbound.examples.naming;

/**
 * What a computation does to one name: an element of an effect quantale (Definition 3.8). The order
 * is linear, so the join of two is the greater. Where the paper's operations are undefined, these
 * give a result that is not {@linkplain #isValid valid}.
 */
interface Usage<Q extends Usage<Q>> extends Comparable<Q> {
  Q then(Q next);

  /** Both at once, in no known order. */
  Q alongside(Q other);

  /** What one read or one free of an affine name counts as. */
  Q affine();

  boolean isValid();
}
