package dev.unbound.examples.naming;

import dev.unbound.Name;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;

/** One read or free in the program. Effects keep these only to explain a misuse. */
record Access(Name<Expr> name, boolean frees, boolean affine, Position at) {
  /** The fault if this is invalid alone. */
  ProgramException alone() {
    return new ProgramException(
        at, name.text() + " is affine, so it cannot be freed; its one read uses it up");
  }

  /** The fault if this may not follow another. */
  ProgramException after(Access earlier) {
    if (affine) {
      return new ProgramException(
          at, name.text() + " is affine, and was already read at " + earlier.at);
    }
    return frees
        ? Faults.doubleFree(name, at, earlier.at)
        : Faults.useAfterFree(name, at, earlier.at);
  }

  /** The fault if this may not run in parallel with another. */
  ProgramException alongside(Access other) {
    return new ProgramException(
        at,
        "race: %s%s is %s here and %s at %s, in parallel"
            .formatted(
                affine ? "the affine name " : "", name.text(), verb(), other.verb(), other.at));
  }

  private String verb() {
    return frees ? "freed" : "read";
  }
}
