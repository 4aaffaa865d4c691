package dev.unbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Multiset;
import dev.unbound.Pool.Twin;
import dev.unbound.Tree.Sym;
import dev.unbound.Tree.Tag;
import dev.unbound.internal.Casts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** Runs random operations on the library and on {@link Naive} side by side. */
final class Operations {
  enum Kind {
    BIND,
    UNBIND,
    UNBIND_AS,
    UNBIND2,
    INSTANTIATE,
    UNBIND_SUBST,
    IS_CONSTANT,
    SUBST,
    SUBST_ALL,
    RENAME,
    SWAP,
    OCCURS_FREE,
    FREE_NAMES,
    EQUALS,
    HASH,
    COMPARE,
    REWRITE,
    SUBTERMS,
    SHOW
  }

  private static final List<Kind> OPENINGS =
      List.of(Kind.UNBIND, Kind.UNBIND, Kind.INSTANTIATE, Kind.INSTANTIATE, Kind.UNBIND_SUBST);

  final Pool pool;
  final Trees trees;
  private final Bridge bridge;
  private final Random random;
  private final boolean ordered;
  private final Multiset<String> counts;

  Operations(Random random, Trees.Dialect dialect, Multiset<String> counts) {
    this.random = random;
    this.counts = counts;
    this.pool = new Pool(random);
    this.trees = new Trees(random, dialect);
    this.bridge = pool.bridge;
    this.ordered = dialect != Trees.Dialect.UNORDERED;
  }

  /**
   * Opens {@code descent} binders, one under another, and then runs {@code count} operations. Each
   * is likely to settle its term, so the later ones get a newly opened one.
   */
  void step(Twin start, int descent, int count) {
    Twin twin = start;
    // Substitution settles a wide binder, so some descents do without it.
    List<Kind> openings = OPENINGS.subList(0, OPENINGS.size() - random.nextInt(2));
    for (int i = descent; i > 0; i--) {
      Twin next = run(trees.pick(openings), twin);
      if (next == null) {
        break;
      }
      twin = next;
    }
    pool.add(twin);
    for (int i = 0; i < count; i++) {
      Twin below = i > 0 ? run(trees.pick(openings), twin) : null;
      Twin subject = below == null ? twin : below;
      Twin result = run(choose(subject), subject);
      if (result != null) {
        pool.add(result);
      }
    }
  }

  /** Prefers an operation that has not met such a term yet. */
  private Kind choose(Twin twin) {
    List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
    Collections.shuffle(kinds, random);
    List<String> traits = Pool.traits(twin);
    return kinds.stream()
        .filter(kind -> traits.stream().anyMatch(trait -> !counts.contains(kind + " " + trait)))
        .findFirst()
        .orElse(kinds.get(0));
  }

  private void observe(Kind kind, Twin twin) {
    Pool.traits(twin).forEach(trait -> counts.add(kind + " " + trait));
  }

  /** The resulting term, or null if there is none. */
  private Twin run(Kind kind, Twin twin) {
    if (kind != Kind.BIND && kind.compareTo(Kind.IS_CONSTANT) <= 0) {
      Bind<?, Expr> bind = Bridge.bindOf(twin.term());
      if (bind == null) {
        return child(twin);
      }
      observe(kind, twin);
      return open(kind, twin.tree(), bind);
    }
    observe(kind, twin);
    Tree tree = twin.tree();
    Expr term = twin.term();
    Sym a = target(tree);
    Sym b = trees.sym(a.isType());
    Name<Object> first = bridge.name(a);
    Name<Object> second = bridge.name(b);
    switch (kind) {
      case BIND -> {
        bridge.share(tree, term);
        trees.learn(a);
        pool.add(trees.around(() -> random.nextInt(3) > 0 ? tree : pool.small()));
      }
      case SUBST -> {
        Tree value = value(a);
        return both(
            () -> Naive.replace(Map.of(a, value), Map.of(), tree),
            () -> Terms.subst(first, bridge.build(value), term));
      }
      case SUBST_ALL -> {
        return substAll(List.of(a, b, target(tree)), twin);
      }
      case RENAME -> {
        return both(
            () -> Naive.replace(Map.of(), Map.of(a, b), tree),
            () -> Terms.rename(first, second, term));
      }
      case SWAP -> {
        return both(
            () -> Naive.replace(Map.of(), a.equals(b) ? Map.of() : Map.of(a, b, b, a), tree),
            () -> Terms.swap(first, second, term));
      }
      case REWRITE -> {
        return new Twin(mirror(tree), Terms.rewrite(Expr.class, Operations::mirror, term));
      }
      case OCCURS_FREE ->
          assertEquals(Naive.freeNames(tree).contains(a), Terms.occursFree(first, term));
      case FREE_NAMES ->
          assertEquals(
              seen(Naive.freeNames(tree)),
              seen(Terms.freeNames(term).stream().map(bridge::sym).toList()));
      case SUBTERMS ->
          assertEquals(
              tree.nodes().stream().filter(node -> node.tag().isExpr()).count(),
              Terms.subterms(Expr.class, term).count());
      case SHOW -> assertFalse(Terms.show(term).contains("a bound name"));
      default -> compare(kind, twin, pool.pick());
    }
    return null;
  }

  private void compare(Kind kind, Twin a, Twin b) {
    boolean equal = Naive.key(a.tree()).equals(Naive.key(b.tree()));
    if (kind == Kind.EQUALS) {
      assertEquals(equal, Terms.alphaEquals(a.term(), b.term()));
    } else if (kind == Kind.COMPARE) {
      int order = Integer.signum(Terms.compare(a.term(), b.term()));
      assertEquals(equal, order == 0);
      assertEquals(-order, Integer.signum(Terms.compare(b.term(), a.term())));
    } else {
      // The hashes of fresh names differ from run to run, so allow for a rare collision.
      boolean sameHash = Terms.alphaHash(a.term()) == Terms.alphaHash(b.term());
      assertTrue(sameHash || !equal);
      counts.add(sameHash && !equal ? "hash collision" : "hash agreement");
    }
  }

  private Twin open(Kind kind, Tree form, Bind<?, Expr> bind) {
    List<Sym> binders = form.kid(0).binders();
    assertEquals(binders.size(), bind.arity());
    switch (kind) {
      case IS_CONSTANT -> {
        assertEquals(
            Collections.disjoint(binders, Naive.freeNames(form.kid(1))), bind.isConstant());
        return null;
      }
      case INSTANTIATE -> {
        List<Tree> values = binders.stream().map(this::value).toList();
        List<Object> terms = values.stream().map(bridge::<Object>build).toList();
        return both(
            () -> Naive.instantiate(form, values),
            () ->
                form.tag() == Tag.MATCH
                    ? Terms.instantiateAll(bind, terms)
                    : Terms.instantiate(
                        Casts.<Bind<Name<Object>, Expr>>restore(bind), terms.get(0)));
      }
      case UNBIND_AS -> {
        List<Sym> syms = new ArrayList<>();
        for (Sym binder : binders) {
          boolean isType = binder.isType();
          syms.add(syms.size() < 2 ? trees.sym(isType) : Naive.fresh(isType, "$"));
        }
        List<Name<Object>> names = syms.stream().map(bridge::name).toList();
        if (Set.copyOf(syms).size() < syms.size()
            || !Collections.disjoint(syms, Naive.freeNames(form))) {
          assertThrows(IllegalArgumentException.class, () -> bind.unbindAs(names));
          return null;
        }
        return opened(form, syms, bind.unbindAs(names));
      }
      default -> {
        Opened<?, Expr> opened =
            kind == Kind.UNBIND2 ? Bind.unbind2(bind, bind).orElseThrow().second() : bind.unbind();
        List<Sym> syms = introduce(opened.pattern());
        Twin body = opened(form, syms, opened);
        return kind == Kind.UNBIND_SUBST ? substAll(syms, body) : body;
      }
    }
  }

  private List<Sym> introduce(Object pattern) {
    List<Sym> syms = Patterns.binders(pattern).stream().map(bridge::introduce).toList();
    syms.forEach(trees::learn);
    return syms;
  }

  /** The body. An opened pattern goes into the pool, bound again. */
  private Twin opened(Tree form, List<Sym> syms, Opened<?, Expr> opened) {
    Tree tree = Naive.open(form, syms);
    if (opened.pattern() instanceof Pat pattern && random.nextInt(4) == 0) {
      pool.add(new Twin(tree, new Expr.Match(Bind.of(pattern, opened.body()))));
    }
    return new Twin(tree.kid(1), opened.body());
  }

  private Twin child(Twin twin) {
    Tree tree = twin.tree();
    if (twin.term() instanceof Expr.App app) {
      return tree.kid(0).tag().binds() || random.nextBoolean()
          ? new Twin(tree.kid(0), app.function())
          : new Twin(tree.kid(1), app.argument());
    } else if (twin.term() instanceof Expr.Tuple tuple && !tuple.items().isEmpty()) {
      int i = random.nextInt(tuple.items().size());
      return new Twin(tree.kid(i), tuple.items().get(i));
    } else if (twin.term() instanceof Expr.Note note) {
      return new Twin(tree.kid(0), note.note().value());
    } else if (twin.term() instanceof Expr.Gen gen) {
      List<Sym> used = Naive.used(tree, true);
      Opened<List<Name<?>>, Expr> opened = gen.scope().unbind();
      assertEquals(used.size(), opened.pattern().size());
      // Names that only notes use come last, in no promised order.
      if (used.size() - Naive.used(tree, false).size() <= 1) {
        Tree form = Tree.of(Tag.GEN, Tree.binding(used), tree.kid(1));
        return opened(form, introduce(opened.pattern()), opened);
      }
    }
    return null;
  }

  private Twin substAll(List<Sym> syms, Twin twin) {
    Map<Sym, Tree> values = new HashMap<>();
    syms.forEach(sym -> values.put(sym, value(sym)));
    Map<Name<?>, Object> terms = new HashMap<>();
    values.forEach((sym, value) -> terms.put(bridge.name(sym), bridge.build(value)));
    return both(
        () -> Naive.replace(values, Map.of(), twin.tree()),
        () -> Terms.substAll(terms, twin.term()));
  }

  /** Where keys collide, the library must say so at this very call. */
  private Twin both(Supplier<Tree> naive, Supplier<Expr> library) {
    Tree tree;
    try {
      tree = naive.get();
    } catch (Naive.Collision collision) {
      counts.add("key collision");
      assertThrows(IllegalArgumentException.class, library::get);
      return null;
    }
    return new Twin(tree, library.get());
  }

  private Sym target(Tree tree) {
    List<Sym> free = Naive.freeNames(tree);
    free.removeIf(Sym::isUnseen);
    return free.isEmpty() || random.nextInt(3) == 0 ? trees.sym() : trees.pick(free);
  }

  private Tree value(Sym sym) {
    if (sym.isType()) {
      return trees.type(1, () -> trees.expr(0));
    }
    return random.nextInt(3) == 0 ? pool.small() : trees.expr(0);
  }

  private List<String> seen(List<Sym> syms) {
    List<String> texts = syms.stream().map(sym -> sym.isUnseen() ? "?" : sym.toString()).toList();
    return ordered ? texts : texts.stream().sorted().toList();
  }

  private static Expr mirror(Expr term) {
    return term instanceof Expr.App app
        ? new Expr.App(/* function= */ app.argument(), /* argument= */ app.function())
        : term;
  }

  private static Tree mirror(Tree tree) {
    List<Tree> kids = new ArrayList<>();
    tree.kids().forEach(kid -> kids.add(tree.tag() == Tag.APP ? 0 : kids.size(), mirror(kid)));
    return new Tree(tree.tag(), tree.sym(), kids);
  }
}
