package dev.unbound;

import static dev.unbound.Build.TWO;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import dev.unbound.Tree.Sym;
import dev.unbound.Tree.Tag;
import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Names;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Translates between {@link Tree}s and the library's terms, through the public API alone. */
final class Bridge {
  private final BiMap<Sym, Name<?>> names = HashBiMap.create();

  /** A tree that is met twice is one object in the terms too. */
  private final IdentityHashMap<Tree, Object> built = new IdentityHashMap<>();

  /** Opens the binders that it holds with its names, and any other with fresh ones. */
  ScopeTree<Expr> opener = ScopeTree.of(Expr.class, Build.ONE);

  /** A name that starts with a letter is plain, and any other fresh. */
  <T> Name<T> name(Sym sym) {
    Class<?> sort = sym.isType() ? Type.class : Expr.class;
    Class<Object> erased = Casts.restore(sort);
    return Casts.restore(
        names.computeIfAbsent(
            sym,
            key ->
                Character.isLetter(sym.id().charAt(0))
                    ? Name.of(erased, sym.id())
                    : Name.fresh(erased, "x")));
  }

  /** Gives a symbol to a name that opening has just made. */
  Sym introduce(Name<?> name) {
    return names.inverse().computeIfAbsent(name, key -> Naive.fresh(key.sort() == Type.class, "$"));
  }

  Sym sym(Name<?> name) {
    assertFalse(Names.isBound(name), "An index escaped.");
    return names.inverse().computeIfAbsent(name, key -> Naive.fresh(key.sort() == Type.class, "?"));
  }

  /** Records that a term stands for a tree, so that larger trees reuse it in its present state. */
  void share(Tree tree, Object term) {
    built.put(tree, term);
  }

  /** Builds anew, sharing nothing with earlier terms. */
  Expr copy(Tree tree) {
    built.clear();
    return build(tree);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The tag decides the type.
  <T> T build(Tree tree) {
    Object term = built.get(tree);
    if (term == null) {
      term = make(tree);
      built.put(tree, term);
    }
    return Casts.restore(term);
  }

  private <T> List<T> buildAll(Tree tree) {
    List<T> all = new ArrayList<>();
    tree.kids().forEach(kid -> all.add(build(kid)));
    return all;
  }

  private Object make(Tree t) {
    return switch (t.tag()) {
      case VAR -> new Expr.Var(name(t.sym()));
      case GOTO -> new Expr.Goto(name(t.sym()));
      case APP -> new Expr.App(build(t.kid(0)), build(t.kid(1)));
      case TUPLE -> new Expr.Tuple(buildAll(t));
      case QUOTE -> new Expr.Quote(build(t.kid(0)));
      case NOTE -> new Expr.Note(new Ignore<>(build(t.kid(0))));
      case BAG -> new Expr.Bag(new LinkedHashSet<>(buildAll(t)));
      case TABLE -> {
        Map<Expr, Expr> entries = new LinkedHashMap<>();
        t.kids().forEach(entry -> entries.put(build(entry.kid(0)), build(entry.kid(1))));
        yield new Expr.Table(entries);
      }
      case LAM -> new Expr.Lam(single(t));
      case TLAM -> new Expr.TLam(single(t));
      case ALL -> new Type.All(single(t));
      case MATCH -> new Expr.Match(Bind.of(build(t.kid(0)), build(t.kid(1))));
      case GROUP -> new Expr.Group(TRec.of(build(t.kid(0).kid(0))));
      case GEN -> new Expr.Gen(SetBind.of(binders(t), build(t.kid(1))));
      case GEN_ALL -> new Expr.GenAll(SetBind.keepingUnused(binders(t), build(t.kid(1))));
      case TVAR -> new Type.TVar(name(t.sym()), this.<Expr>buildAll(t).stream().findAny());
      case ARROW -> new Type.Arrow(build(t.kid(0)), build(t.kid(1)));
      case BINDER -> new Pat.Binder(name(t.sym()));
      case INSIDE -> new Pat.Inside(embed(t));
      case OUTSIDE -> new Pat.Outside(new Shift<>(embed(t)));
      case FAR_OUTSIDE -> new Pat.FarOutside(new Shift<>(new Shift<>(embed(t))));
      case HINT -> new Pat.Hint(new Ignore<>(build(t.kid(0))));
      case MANY -> new Pat.Many(buildAll(t));
      case TWO -> new Pat.Two(new Pair<>(build(t.kid(0)), build(t.kid(1))));
      case THEN -> new Pat.Then(new Rebind<>(build(t.kid(0)), build(t.kid(1))));
      case STEPS -> new Pat.Steps(new Telescope<>(buildAll(t)));
      case LOOP -> new Pat.Loop(new Rec<>(build(t.kid(0))));
      case EITHER -> new Pat.Either(new Alt<>(buildAll(t)));
      case ENTRY, NO_BODY -> throw new AssertionError(t.tag());
    };
  }

  private Embed<Expr> embed(Tree tree) {
    return new Embed<>(build(tree.kid(0)));
  }

  private <S, T> Bind<Name<S>, T> single(Tree form) {
    return Bind.of(name(form.kid(0).sym()), build(form.kid(1)));
  }

  List<Name<?>> binders(Tree form) {
    return form.kid(0).binders().stream().<Name<?>>map(this::name).toList();
  }

  /** Opens every binder of a term. Fails if it meets an index. */
  Tree read(Object term) {
    if (term instanceof Expr expr) {
      return readExpr(expr);
    } else if (term instanceof Type.TVar t) {
      return new Tree(Tag.TVAR, sym(t.name()), readAll(t.size().stream().toList()));
    } else if (term instanceof Type.Arrow t) {
      return node(Tag.ARROW, t.from(), t.to());
    } else if (term instanceof Type.All t) {
      return opened(Tag.ALL, opener.open(t.scope()));
    } else if (term instanceof Map.Entry<?, ?> t) {
      return node(Tag.ENTRY, t.getKey(), t.getValue());
    } else if (term instanceof Name<?> t) {
      return Tree.named(Tag.BINDER, sym(t));
    } else if (term instanceof List<?> t) {
      return Tree.of(Tag.MANY, readAll(t));
    }
    return readPattern((Pat) term);
  }

  private Tree readExpr(Expr term) {
    if (term instanceof Expr.Var t) {
      return Tree.named(Tag.VAR, sym(t.name()));
    } else if (term instanceof Expr.Goto t) {
      return Tree.named(Tag.GOTO, sym(t.label()));
    } else if (term instanceof Expr.App t) {
      return node(Tag.APP, t.function(), t.argument());
    } else if (term instanceof Expr.Tuple t) {
      return Tree.of(Tag.TUPLE, readAll(t.items()));
    } else if (term instanceof Expr.Quote t) {
      return node(Tag.QUOTE, t.type());
    } else if (term instanceof Expr.Note t) {
      return node(Tag.NOTE, t.note().value());
    } else if (term instanceof Expr.Bag t) {
      return Tree.of(Tag.BAG, readAll(t.items()));
    } else if (term instanceof Expr.Table t) {
      return Tree.of(Tag.TABLE, readAll(t.entries().entrySet()));
    } else if (term instanceof Expr.Group t) {
      Pat pattern = opener.open(t.definitions());
      Patterns.binders(pattern).forEach(this::introduce);
      return Tree.of(Tag.GROUP, node(Tag.LOOP, pattern), Tree.of(Tag.NO_BODY));
    } else if (term instanceof Expr.Gen t) {
      return opened(Tag.GEN, opener.open(t.scope()));
    } else if (term instanceof Expr.GenAll t) {
      return opened(Tag.GEN_ALL, opener.open(t.scope()));
    }
    Tag tag = term instanceof Expr.Lam ? Tag.LAM : term instanceof Expr.TLam ? Tag.TLAM : Tag.MATCH;
    return opened(tag, opener.open(bindOf(term)));
  }

  private Tree readPattern(Pat pattern) {
    if (pattern instanceof Pat.Binder p) {
      return read(p.name());
    } else if (pattern instanceof Pat.Inside p) {
      return node(Tag.INSIDE, p.term().term());
    } else if (pattern instanceof Pat.Outside p) {
      return node(Tag.OUTSIDE, p.term().embed().term());
    } else if (pattern instanceof Pat.FarOutside p) {
      return node(Tag.FAR_OUTSIDE, p.term().embed().embed().term());
    } else if (pattern instanceof Pat.Hint p) {
      return node(Tag.HINT, p.term().value());
    } else if (pattern instanceof Pat.Many p) {
      return read(p.parts());
    } else if (pattern instanceof Pat.Two p) {
      return node(Tag.TWO, p.parts().first(), p.parts().second());
    } else if (pattern instanceof Pat.Then p) {
      return node(Tag.THEN, p.parts().first(), p.parts().rest());
    } else if (pattern instanceof Pat.Either p) {
      return Tree.of(Tag.EITHER, readAll(p.choices().alternatives()));
    } else if (pattern instanceof Pat.Steps p) {
      return Tree.of(Tag.STEPS, readAll(p.parts().entries()));
    }
    return node(Tag.LOOP, ((Pat.Loop) pattern).part().pattern());
  }

  /** The binder of a lambda or a match, and otherwise null. */
  static Bind<?, Expr> bindOf(Expr term) {
    if (term instanceof Expr.Lam t) {
      return t.scope();
    } else if (term instanceof Expr.TLam t) {
      return t.scope();
    }
    return term instanceof Expr.Match t ? t.scope() : null;
  }

  private Tree opened(Tag tag, Opened<?, ?> opened) {
    Patterns.binders(opened.pattern()).forEach(this::introduce);
    return node(tag, opened.pattern(), opened.body());
  }

  private Tree node(Tag tag, Object... parts) {
    return Tree.of(tag, readAll(List.of(parts)));
  }

  private List<Tree> readAll(Iterable<?> parts) {
    List<Tree> trees = new ArrayList<>();
    parts.forEach(part -> trees.add(read(part)));
    return trees;
  }
}
