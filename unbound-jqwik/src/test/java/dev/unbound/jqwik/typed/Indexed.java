package dev.unbound.jqwik.typed;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import java.util.ArrayList;
import java.util.List;

/**
 * A term or type of either language, with de Bruijn indices. Term and type variables are numbered
 * apart. A binder has its annotation or bound on the left, and its body on the right.
 */
record Indexed(Tag tag, int index, Indexed left, Indexed right) {
  enum Tag {
    BOOL,
    TOP,
    TVAR,
    FUN,
    ALL,
    LIT,
    VAR,
    LAM,
    APP,
    TLAM,
    TAPP
  }

  static Indexed leaf(Tag tag, int index) {
    return new Indexed(tag, index, null, null);
  }

  static Indexed of(Tag tag, Indexed left, Indexed right) {
    return new Indexed(tag, 0, left, right);
  }

  int size() {
    return left == null ? 1 : 1 + left.size() + right.size();
  }

  static Indexed from(Object node) {
    return from(node, List.of());
  }

  /** A free name gets the index -1, which no checker accepts. */
  static Indexed from(Object node, List<Name<?>> bound) {
    if (node instanceof Stlc.Var v) {
      return variable(Tag.VAR, v.name(), bound);
    } else if (node instanceof Fsub.Var v) {
      return variable(Tag.VAR, v.name(), bound);
    } else if (node instanceof Fsub.TVar v) {
      return variable(Tag.TVAR, v.name(), bound);
    } else if (node instanceof Stlc.Fun f) {
      return of(Tag.FUN, from(f.from(), bound), from(f.to(), bound));
    } else if (node instanceof Fsub.Fun f) {
      return of(Tag.FUN, from(f.from(), bound), from(f.to(), bound));
    } else if (node instanceof Stlc.App a) {
      return of(Tag.APP, from(a.function(), bound), from(a.argument(), bound));
    } else if (node instanceof Fsub.App a) {
      return of(Tag.APP, from(a.function(), bound), from(a.argument(), bound));
    } else if (node instanceof Fsub.TApp a) {
      return of(Tag.TAPP, from(a.function(), bound), from(a.argument(), bound));
    } else if (node instanceof Stlc.Lam b) {
      return binder(Tag.LAM, b.scope(), bound);
    } else if (node instanceof Fsub.Lam b) {
      return binder(Tag.LAM, b.scope(), bound);
    } else if (node instanceof Fsub.TLam b) {
      return binder(Tag.TLAM, b.scope(), bound);
    } else if (node instanceof Fsub.All b) {
      return binder(Tag.ALL, b.scope(), bound);
    }
    return leaf(
        node instanceof Stlc.Lit ? Tag.LIT : node instanceof Stlc.Bool ? Tag.BOOL : Tag.TOP, 0);
  }

  private static Indexed variable(Tag tag, Name<?> name, List<Name<?>> bound) {
    List<Name<?>> ofItsSort = bound.stream().filter(n -> n.sort() == name.sort()).toList();
    int place = ofItsSort.indexOf(name);
    return leaf(tag, place < 0 ? -1 : ofItsSort.size() - 1 - place);
  }

  private static <S, A, B> Indexed binder(
      Tag tag, Bind<Pair<Name<S>, Embed<A>>, B> scope, List<Name<?>> bound) {
    Opened<Pair<Name<S>, Embed<A>>, B> opened = scope.unbind();
    List<Name<?>> inner = new ArrayList<>(bound);
    inner.add(opened.pattern().first());
    return of(tag, from(opened.pattern().second().term(), bound), from(opened.body(), inner));
  }

  @Override
  public String toString() {
    return left == null ? tag + "" + index : "(" + tag + " " + left + " " + right + ")";
  }
}
