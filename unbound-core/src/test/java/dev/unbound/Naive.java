package dev.unbound;

import dev.unbound.Tree.Sym;
import dev.unbound.Tree.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PStack;

/**
 * The textbook implementation, which uses nothing of the library: eager, on named terms, and
 * avoiding capture by renaming every binder that it passes.
 */
final class Naive {
  /** Two keys of a table, with different values, became one. */
  static final class Collision extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final AtomicLong COUNTER = new AtomicLong();

  private record Env(PMap<Sym, Sym> bound, int level) {
    Env with(List<Sym> olds, List<Sym> news, int from, int to) {
      PMap<Sym, Sym> all = bound;
      for (int i = from; i < to; i++) {
        all = all.plus(olds.get(i), news.get(i));
      }
      return new Env(all, level);
    }
  }

  private final Map<Sym, Tree> values;
  private final Map<Sym, Sym> renaming;
  private final boolean canonical;
  private final boolean entersNotes;
  private final Set<Sym> free = new LinkedHashSet<>();
  private BiConsumer<Tree, Set<Sym>> observer = (tree, inScope) -> {};

  private Naive(
      Map<Sym, Tree> values, Map<Sym, Sym> renaming, boolean canonical, boolean entersNotes) {
    this.values = values;
    this.renaming = renaming;
    this.canonical = canonical;
    this.entersNotes = entersNotes;
  }

  static Sym fresh(boolean isType, String prefix) {
    return new Sym(isType, prefix + COUNTER.incrementAndGet());
  }

  /** Replaces variables by {@code values}, and renames whichever free names are left. */
  static Tree replace(Map<Sym, Tree> values, Map<Sym, Sym> renaming, Tree tree) {
    return new Naive(values, renaming, false, true).term(tree);
  }

  /** Gives each term in a tree, with the binders that are in scope there. */
  static void forEachScope(Tree tree, BiConsumer<Tree, Set<Sym>> observer) {
    Naive walk = new Naive(Map.of(), Map.of(), false, true);
    walk.observer = observer;
    walk.term(tree);
  }

  /** In order of first occurrence. */
  static List<Sym> freeNames(Tree tree) {
    return freeNames(tree, true);
  }

  private static List<Sym> freeNames(Tree tree, boolean entersNotes) {
    Naive walk = new Naive(Map.of(), Map.of(), false, entersNotes);
    walk.term(tree);
    return new ArrayList<>(walk.free);
  }

  /** The same form, with the given names for its binders. */
  static Tree open(Tree form, List<Sym> names) {
    return new Naive(Map.of(), Map.of(), false, true).form(form, names, outermost());
  }

  static Tree instantiate(Tree form, List<Tree> arguments) {
    List<Sym> binders = form.kid(0).binders();
    Map<Sym, Tree> values = new HashMap<>();
    Map<Sym, Sym> bare = new HashMap<>();
    for (int i = 0; i < binders.size(); i++) {
      values.put(binders.get(i), arguments.get(i));
      bare.put(binders.get(i), fresh(binders.get(i).isType(), "?"));
    }
    return replace(values, bare, form.kid(1));
  }

  /** Those names of a set that its body uses, in order of first use. */
  static List<Sym> used(Tree form, boolean inNotesToo) {
    Set<Sym> used = new LinkedHashSet<>(freeNames(form.kid(1), false));
    if (inNotesToo) {
      used.addAll(freeNames(form.kid(1), true));
    }
    used.retainAll(form.kid(0).binders());
    return new ArrayList<>(used);
  }

  /** Equal exactly for alpha-equivalent terms. */
  static String key(Tree tree) {
    return text(new Naive(Map.of(), Map.of(), true, false).term(tree), false);
  }

  /** As {@link #key}, but shows what notes hide, and does not tell unseen names apart. */
  static String picture(Tree tree) {
    return text(new Naive(Map.of(), Map.of(), true, true).term(tree), true);
  }

  private static String text(Tree tree, boolean blurs) {
    StringBuilder out = new StringBuilder();
    write(tree, blurs, out);
    return out.toString();
  }

  private static void write(Tree tree, boolean blurs, StringBuilder out) {
    out.append('(').append(tree.tag());
    if (tree.sym() != null) {
      out.append(' ').append(blurs && tree.sym().isUnseen() ? "?" : tree.sym());
    }
    if (tree.tag() == Tag.BAG || tree.tag() == Tag.TABLE) {
      tree.kids().stream().map(kid -> text(kid, blurs)).sorted().forEach(out::append);
    } else {
      tree.kids().forEach(kid -> write(kid, blurs, out));
    }
    out.append(')');
  }

  /** The elements of a bag or the entries of a table, each once. */
  static List<Tree> distinct(List<Tree> kids) {
    Map<String, Tree> byKey = new LinkedHashMap<>();
    for (Tree kid : kids) {
      Tree other = byKey.put(key(kid.tag() == Tag.ENTRY ? kid.kid(0) : kid), kid);
      if (other != null && !key(other).equals(key(kid))) {
        throw new Collision();
      }
    }
    return new ArrayList<>(byKey.values());
  }

  private static Env outermost() {
    return new Env(HashTreePMap.empty(), 0);
  }

  private Tree term(Tree tree) {
    return term(tree, outermost());
  }

  private Tree term(Tree tree, Env env) {
    Tag tag = tree.tag();
    observer.accept(tree, env.bound.keySet());
    if (tag.binds()) {
      return binder(tree, env);
    }
    if (tag.hides() && !entersNotes) {
      return Tree.of(tag);
    }
    Sym sym = tree.sym();
    if (sym != null && env.bound.containsKey(sym)) {
      sym = env.bound.get(sym);
    } else if (sym != null) {
      if (tag != Tag.GOTO && values.containsKey(sym)) {
        return values.get(sym);
      }
      free.add(sym);
      sym = renaming.getOrDefault(sym, sym);
    }
    List<Tree> kids = new ArrayList<>();
    for (Tree kid : tree.kids()) {
      kids.add(term(kid, env));
    }
    boolean mayMerge =
        (tag == Tag.BAG || tag == Tag.TABLE) && !(values.isEmpty() && renaming.isEmpty());
    return new Tree(tag, sym, mayMerge ? distinct(kids) : kids);
  }

  private Tree binder(Tree tree, Env env) {
    Tree form = canonical && tree.tag().bindsSet() ? inOrderOfUse(tree) : tree;
    List<Sym> news = new ArrayList<>();
    for (Sym old : form.kid(0).binders()) {
      news.add(
          canonical
              ? new Sym(old.isType(), "#" + (env.level + news.size()))
              : fresh(old.isType(), "%"));
    }
    return form(form, news, new Env(env.bound, env.level + news.size()));
  }

  private Tree inOrderOfUse(Tree form) {
    List<Sym> order = used(form, entersNotes);
    if (form.tag() == Tag.GEN_ALL) {
      List<Sym> unused = form.kid(0).binders();
      unused.removeAll(order);
      unused.sort(Comparator.comparing(Sym::isType));
      order.addAll(unused);
    }
    return Tree.of(form.tag(), Tree.binding(order), form.kid(1));
  }

  private Tree form(Tree form, List<Sym> news, Env env) {
    List<Sym> olds = form.kid(0).binders();
    Tree pattern = new PatternWalk(olds, news).walk(form.kid(0), ConsPStack.singleton(env));
    return Tree.of(form.tag(), pattern, term(form.kid(1), env.with(olds, news, 0, olds.size())));
  }

  private final class PatternWalk {
    private final List<Sym> olds;
    private final List<Sym> news;
    private int next;

    PatternWalk(List<Sym> olds, List<Sym> news) {
      this.olds = olds;
      this.news = news;
    }

    /** The scopes are those that a shift can leave, from the innermost. */
    Tree walk(Tree pattern, PStack<Env> scopes) {
      Tag tag = pattern.tag();
      if (tag == Tag.BINDER) {
        return Tree.named(tag, news.get(next++));
      }
      if (tag.embeds()) {
        int shifts = tag == Tag.OUTSIDE ? 1 : tag == Tag.FAR_OUTSIDE ? 2 : 0;
        return term(pattern, scopes.get(Math.min(shifts, scopes.size() - 1)));
      }
      int first = next;
      List<Tree> kids = new ArrayList<>();
      if (tag == Tag.EITHER) {
        // Each alternative is walked as if it stood alone.
        List<Sym> shared = pattern.binders();
        for (Tree kid : pattern.kids()) {
          List<Sym> own = kid.binders();
          List<Sym> renamed =
              own.stream().map(old -> news.get(first + shared.indexOf(old))).toList();
          kids.add(new PatternWalk(own, renamed).walk(kid, scopes));
        }
        next += shared.size();
        return Tree.of(tag, kids);
      }
      for (Tree kid : pattern.kids()) {
        PStack<Env> inner = scopes;
        if (tag == Tag.LOOP) {
          inner = scopes.plus(scopes.get(0).with(olds, news, first, first + kid.binders().size()));
        } else if ((tag == Tag.THEN || tag == Tag.STEPS) && !kids.isEmpty()) {
          inner = scopes.plus(scopes.get(0).with(olds, news, first, next));
        }
        kids.add(walk(kid, inner));
      }
      return Tree.of(tag, kids);
    }
  }
}
