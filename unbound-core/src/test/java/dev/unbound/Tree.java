package dev.unbound;

import java.util.ArrayList;
import java.util.List;

/** A term or pattern of the test language with plain names, for {@link Naive}. */
record Tree(Tag tag, Sym sym, List<Tree> kids) {
  /** A name. One that starts with {@code ?} stands for a fresh name that the caller never saw. */
  record Sym(boolean isType, String id) {
    boolean isUnseen() {
      return id.startsWith("?");
    }

    @Override
    public String toString() {
      return isType ? "'" + id : id;
    }
  }

  /** The expressions come first. A form that binds has two kids: its pattern and its body. */
  enum Tag {
    VAR,
    GOTO,
    APP,
    TUPLE,
    QUOTE,
    NOTE,
    BAG,
    TABLE,
    LAM,
    TLAM,
    MATCH,
    GROUP,
    GEN,
    GEN_ALL,
    ALL,
    TVAR,
    ARROW,
    ENTRY,
    NO_BODY,
    BINDER,
    INSIDE,
    OUTSIDE,
    FAR_OUTSIDE,
    HINT,
    MANY,
    TWO,
    THEN,
    STEPS,
    LOOP,
    EITHER;

    boolean isExpr() {
      return compareTo(GEN_ALL) <= 0;
    }

    boolean binds() {
      return compareTo(LAM) >= 0 && compareTo(ALL) <= 0;
    }

    boolean bindsSet() {
      return this == GEN || this == GEN_ALL;
    }

    boolean embeds() {
      return compareTo(INSIDE) >= 0 && compareTo(HINT) <= 0;
    }

    boolean hides() {
      return this == NOTE || this == HINT;
    }
  }

  static Tree of(Tag tag, Tree... kids) {
    return new Tree(tag, null, List.of(kids));
  }

  static Tree of(Tag tag, List<Tree> kids) {
    return new Tree(tag, null, kids);
  }

  static Tree named(Tag tag, Sym sym) {
    return new Tree(tag, sym, List.of());
  }

  static Tree binding(List<Sym> syms) {
    return of(Tag.MANY, syms.stream().map(sym -> named(Tag.BINDER, sym)).toList());
  }

  Tree kid(int i) {
    return kids.get(i);
  }

  /** This node and all below it. */
  List<Tree> nodes() {
    List<Tree> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).kids);
    }
    return all;
  }

  int height() {
    int below = 0;
    for (Tree kid : kids) {
      below = Math.max(below, kid.height());
    }
    return below + 1;
  }

  /** The binders of a pattern, from left to right. */
  List<Sym> binders() {
    List<Sym> found = new ArrayList<>();
    if (tag == Tag.BINDER) {
      found.add(sym);
    } else if (tag == Tag.EITHER) {
      found.addAll(kid(0).binders());
    } else if (!tag.embeds()) {
      kids.forEach(kid -> found.addAll(kid.binders()));
    }
    return found;
  }
}
