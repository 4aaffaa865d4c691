package dev.unbound.jqwik.typed;

import static dev.unbound.jqwik.typed.Indexed.leaf;

import dev.unbound.jqwik.typed.Indexed.Tag;

/** Shifting, substitution and parallel reduction on indices, with one mistake. */
record Reducer(Mistake mistake) {
  static final Reducer RIGHT = new Reducer(Mistake.NONE);

  private boolean has(Mistake planted) {
    return mistake == planted;
  }

  /** The usual step of one, which this mistake forgets. */
  private int oneUnless(Mistake planted) {
    return has(planted) ? 0 : 1;
  }

  /** Contracts every redex, under binders too. */
  Indexed step(Indexed t) {
    if (t.left() == null) {
      return t;
    }
    Indexed left = step(t.left());
    Indexed right = step(t.right());
    if (t.tag() == Tag.APP && t.left().tag() == Tag.LAM) {
      return beta(left.right(), right);
    } else if (t.tag() == Tag.TAPP && t.left().tag() == Tag.TLAM) {
      return substType(left.right(), 0, right);
    }
    return Indexed.of(t.tag(), left, right);
  }

  private Indexed beta(Indexed body, Indexed value) {
    if (has(Mistake.BETA_DOES_NOT_SHIFT)) {
      return subst(body, 0, value);
    }
    return shift(
        subst(body, 0, shift(value, 1, 0)), -oneUnless(Mistake.BETA_DOES_NOT_SHIFT_BACK), 0);
  }

  private Indexed shift(Indexed t, int by, int cutoff) {
    if (t.tag() == Tag.VAR) {
      boolean moves =
          switch (mistake) {
            case SHIFT_MOVES_NOTHING -> false;
            case SHIFT_MOVES_BOUND_VARIABLES -> true;
            case SHIFT_SPARES_THE_CUTOFF -> t.index() > cutoff;
            default -> t.index() >= cutoff;
          };
      return moves ? leaf(Tag.VAR, t.index() + by) : t;
    } else if (t.left() == null) {
      return t;
    }
    int inner =
        cutoff + (t.tag() == Tag.LAM ? oneUnless(Mistake.SHIFT_KEEPS_CUTOFF_UNDER_LAMBDA) : 0);
    return Indexed.of(t.tag(), shift(t.left(), by, cutoff), shift(t.right(), by, inner));
  }

  private Indexed subst(Indexed t, int index, Indexed value) {
    if (t.tag() == Tag.VAR) {
      boolean hit = t.index() == index || has(Mistake.SUBST_REPLACES_EVERY_VARIABLE);
      return hit && !has(Mistake.SUBST_REPLACES_NOTHING) ? value : t;
    } else if (t.left() == null) {
      return t;
    }
    Indexed right =
        switch (t.tag()) {
          case LAM ->
              subst(
                  t.right(),
                  index + oneUnless(Mistake.SUBST_KEEPS_INDEX_UNDER_LAMBDA),
                  shift(value, oneUnless(Mistake.SUBST_KEEPS_VALUE_UNDER_LAMBDA), 0));
          case TLAM ->
              subst(
                  t.right(),
                  index,
                  shiftTypes(value, oneUnless(Mistake.SUBST_KEEPS_VALUE_UNDER_TYPE_LAMBDA), 0));
          default -> subst(t.right(), index, value);
        };
    return Indexed.of(t.tag(), subst(t.left(), index, value), right);
  }

  Indexed shiftTypes(Indexed t, int by, int cutoff) {
    if (t.tag() == Tag.TVAR) {
      boolean moves = t.index() >= cutoff || has(Mistake.TYPE_SHIFT_MOVES_BOUND_VARIABLES);
      return moves && !has(Mistake.TYPE_SHIFT_MOVES_NOTHING) ? leaf(Tag.TVAR, t.index() + by) : t;
    } else if (t.left() == null) {
      return t;
    }
    int passed =
        switch (t.tag()) {
          case ALL -> oneUnless(Mistake.TYPE_SHIFT_KEEPS_CUTOFF_UNDER_ALL);
          case TLAM -> oneUnless(Mistake.TYPE_SHIFT_KEEPS_CUTOFF_UNDER_TYPE_LAMBDA);
          default -> 0;
        };
    return Indexed.of(
        t.tag(), shiftTypes(t.left(), by, cutoff), shiftTypes(t.right(), by, cutoff + passed));
  }

  /** Also lowers the indices above the one that goes. */
  Indexed substType(Indexed t, int index, Indexed value) {
    if (t.tag() == Tag.TVAR) {
      boolean lowered =
          switch (mistake) {
            case TYPE_SUBST_LOWERS_THE_WRONG_SIDE -> t.index() < index;
            case TYPE_SUBST_LOWERS_NOTHING -> false;
            case TYPE_SUBST_LOWERS_BOTH_SIDES -> true;
            default -> t.index() > index;
          };
      return t.index() == index ? value : leaf(Tag.TVAR, t.index() - (lowered ? 1 : 0));
    } else if (t.left() == null) {
      return t;
    }
    Indexed right =
        switch (t.tag()) {
          case ALL ->
              substType(
                  t.right(),
                  index + oneUnless(Mistake.TYPE_SUBST_KEEPS_INDEX_UNDER_ALL),
                  shiftTypes(value, oneUnless(Mistake.TYPE_SUBST_KEEPS_VALUE_UNDER_ALL), 0));
          case TLAM ->
              substType(
                  t.right(),
                  index + oneUnless(Mistake.TYPE_SUBST_KEEPS_INDEX_UNDER_TYPE_LAMBDA),
                  shiftTypes(
                      value, oneUnless(Mistake.TYPE_SUBST_KEEPS_VALUE_UNDER_TYPE_LAMBDA), 0));
          default -> substType(t.right(), index, value);
        };
    return Indexed.of(t.tag(), substType(t.left(), index, value), right);
  }
}
