package dev.unbound.examples.freshml;

import dev.unbound.examples.common.Precedence;

/** From loosest to tightest. Expressions, patterns, values and types each use some of them. */
enum Level implements Precedence<Level> {
  OPEN,
  EQUALITY,
  LIST,
  SUM,
  PRODUCT,
  ABSTRACTION,
  APPLICATION,
  ATOM
}
