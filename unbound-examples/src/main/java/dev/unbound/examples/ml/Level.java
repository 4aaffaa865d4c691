package dev.unbound.examples.ml;

import dev.unbound.examples.common.Precedence;

/** How tightly a form holds together, from the loosest. The parser and the printer share it. */
enum Level implements Precedence<Level> {
  /** {@code fn}, {@code if}, {@code case} and the lets, which reach as far right as they can. */
  OPEN,
  COMPARISON,
  CONS,
  SUM,
  PRODUCT,
  APPLICATION,
  ATOM
}
