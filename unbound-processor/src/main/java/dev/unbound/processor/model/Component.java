package dev.unbound.processor.model;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/**
 * One component of a record. Not public API.
 *
 * @param name its name
 * @param type its type, erased if the record is generic
 * @param role what the core is told about it
 * @param access how generated code visits it
 * @param callee the methods to call, exactly when the access is {@code DIRECT}
 */
public record Component(
    String name, TypeMirror type, Role role, Access access, Optional<Target> callee) {

  /** The roles that {@code Case} in the core explains. */
  public enum Role {
    LEAF('-'),
    TERM('t'),
    UNCHECKED('u'),
    VARIABLE('v');

    private final char letter;

    Role(char letter) {
      this.letter = letter;
    }

    /** The constant in {@code Case}. */
    public char letter() {
      return letter;
    }
  }

  /** The ways to visit a component. */
  public enum Access {
    /** Kept as it is, and compared as a record compares it. */
    NONE,
    NAME,
    BIND,
    /** By generated methods. */
    DIRECT,
    /** By the core, which looks at the value's class. */
    ANY
  }
}
