package dev.unbound.processor.check;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * A type as the library sees it. Not public API.
 *
 * @param kind how the library treats it
 * @param type the type, or the upper bound of a wildcard that has one
 * @param arguments the shapes of its type arguments, where they may be its children
 */
public record Shape(Kind kind, TypeMirror type, List<Shape> arguments) {
  /** The ways that a type can be treated. */
  public enum Kind {
    /** Cannot reach a name. */
    LEAF,
    NAME,
    BIND,
    SET_BIND,
    TREC,
    EMBED,
    SHIFT,
    /** {@code Rebind}, {@code Rec}, {@code Telescope} or {@code Alt}. */
    SCOPING,
    IGNORE,
    /** {@code Pair}, a list or {@code Optional}. */
    ORDERED,
    /** A set or a map. */
    UNORDERED,
    SYNTAX,
    ADAPTED,
    TYPE_VARIABLE,
    /** A wildcard with no upper bound, or the missing argument of a raw type. */
    UNKNOWN,
    /** {@code Object} or an open interface, whose value may be syntax. */
    OPEN,
    /** A class that is never syntax, but may hold some. */
    CLOSED,
    /** A record or sealed interface that may hold names, and lacks {@code @Syntax}. */
    UNANNOTATED,
    ARRAY,
    /** A collection that the library cannot rebuild. */
    MUTABLE;

    boolean isBinder() {
      return this == BIND || this == SET_BIND || this == TREC;
    }

    boolean isPatternCombinator() {
      return this == EMBED || this == SHIFT || this == SCOPING;
    }
  }

  /** The class of a shape whose type is a declared type. */
  public TypeElement element() {
    return Mirrors.element(type);
  }
}
