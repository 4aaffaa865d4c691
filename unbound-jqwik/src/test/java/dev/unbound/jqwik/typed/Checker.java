package dev.unbound.jqwik.typed;

import static dev.unbound.jqwik.typed.Indexed.leaf;
import static dev.unbound.jqwik.typed.Reducer.RIGHT;

import dev.unbound.jqwik.typed.Indexed.Tag;
import java.util.List;
import java.util.stream.Stream;

/**
 * The algorithmic type checker of both languages. It works on indices, so it shares nothing with
 * the rules or the kit.
 *
 * @param types of the term variables, the innermost first
 * @param bounds of the type variables, likewise
 */
record Checker(List<Indexed> types, List<Indexed> bounds) {
  static final Checker EMPTY = new Checker(List.of(), List.of());

  Checker withVariable(Indexed type) {
    return new Checker(Stream.concat(Stream.of(type), types.stream()).toList(), bounds);
  }

  Checker withTypeVariable(Indexed bound) {
    return new Checker(
        types.stream().map(type -> RIGHT.shiftTypes(type, 1, 0)).toList(),
        Stream.concat(Stream.of(bound), bounds.stream())
            .map(type -> RIGHT.shiftTypes(type, 1, 0))
            .toList());
  }

  boolean accepts(Indexed term, Indexed type) {
    Indexed least = typeOf(term);
    return least != null && isSubtype(least, type);
  }

  /** The least type, or null if the term has none. */
  Indexed typeOf(Indexed t) {
    return switch (t.tag()) {
      case LIT -> leaf(Tag.BOOL, 0);
      case VAR -> t.index() >= 0 && t.index() < types.size() ? types.get(t.index()) : null;
      case LAM, TLAM -> isScoped(t.left(), bounds.size()) ? typeOfBinder(t) : null;
      case APP -> {
        Indexed function = exposed(typeOf(t.left()), Tag.FUN);
        yield function != null && accepts(t.right(), function.left()) ? function.right() : null;
      }
      case TAPP -> {
        Indexed all = exposed(typeOf(t.left()), Tag.ALL);
        yield all != null && isScoped(t.right(), bounds.size()) && isSubtype(t.right(), all.left())
            ? RIGHT.substType(all.right(), 0, t.right())
            : null;
      }
      default -> throw new IllegalArgumentException("Not a term: " + t);
    };
  }

  private Indexed typeOfBinder(Indexed t) {
    boolean ofTerm = t.tag() == Tag.LAM;
    Indexed body = (ofTerm ? withVariable(t.left()) : withTypeVariable(t.left())).typeOf(t.right());
    return body == null ? null : Indexed.of(ofTerm ? Tag.FUN : Tag.ALL, t.left(), body);
  }

  private Indexed exposed(Indexed type, Tag wanted) {
    if (type != null && type.tag() == Tag.TVAR) {
      return exposed(bounds.get(type.index()), wanted);
    }
    return type != null && type.tag() == wanted ? type : null;
  }

  private static boolean isScoped(Indexed type, int variables) {
    if (type.left() == null) {
      return type.tag() != Tag.TVAR || (type.index() >= 0 && type.index() < variables);
    }
    return isScoped(type.left(), variables)
        && isScoped(type.right(), type.tag() == Tag.ALL ? variables + 1 : variables);
  }

  private boolean isSubtype(Indexed a, Indexed b) {
    if (b.tag() == Tag.TOP || a.equals(b)) {
      return true;
    }
    return switch (a.tag()) {
      case TVAR -> isSubtype(bounds.get(a.index()), b);
      case FUN ->
          b.tag() == Tag.FUN && isSubtype(b.left(), a.left()) && isSubtype(a.right(), b.right());
      case ALL ->
          b.tag() == Tag.ALL
              && a.left().equals(b.left())
              && withTypeVariable(a.left()).isSubtype(a.right(), b.right());
      default -> false;
    };
  }
}
