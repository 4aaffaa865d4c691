package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Var;

/** The ways in which a program has no derivation, worded alike for every semantics. */
final class Faults {
  private Faults() {}

  static ProgramException unbound(Var variable) {
    String name = variable.name().text();
    return new ProgramException(
        variable.at().value(),
        "%s is not bound; bind it, or start the program with: heap %s = 0 in"
            .formatted(name, name));
  }

  static ProgramException useAfterFree(Name<Expr> name, Position at, Position freed) {
    return new ProgramException(at, "use after free: " + name.text() + " was freed at " + freed);
  }

  static ProgramException doubleFree(Name<Expr> name, Position at, Position freed) {
    return new ProgramException(
        at, "double free: " + name.text() + " was already freed at " + freed);
  }

  /** The term {@code source} gave a value of the wrong kind. */
  static ProgramException mismatch(String expected, Expr value, Expr source) {
    String found = "a function";
    if (value instanceof Var variable) {
      found = "the name " + variable.name().text() + "; put * before it to read its value";
    } else if (value instanceof Literal literal) {
      found = "the integer " + literal.value();
    }
    return new ProgramException(source.at().value(), "expected " + expected + ", found " + found);
  }

  static ProgramException needsEffects(String feature, Position at) {
    return new ProgramException(
        at, feature + " is defined only by effects; use --semantics ordinal or --semantics effect");
  }
}
