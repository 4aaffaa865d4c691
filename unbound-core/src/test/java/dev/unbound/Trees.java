package dev.unbound;

import com.google.common.collect.ImmutableList;
import dev.unbound.Tree.Sym;
import dev.unbound.Tree.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random trees. They draw on a few names, so that shadowing and capture are common. */
final class Trees {
  /**
   * Bare names, annotated variables and maps each turn off a short cut of the engine, so the plain
   * dialect has none. A set binder refuses some uses in bags and tables, so those two never meet.
   */
  enum Dialect {
    PLAIN(),
    HIDING(Tag.NOTE, Tag.GEN, Tag.GEN_ALL),
    RICH(Tag.NOTE, Tag.GEN, Tag.GEN_ALL, Tag.GOTO, Tag.TLAM, Tag.QUOTE, Tag.QUOTE),
    UNORDERED(Tag.BAG, Tag.TABLE, Tag.TABLE, Tag.TABLE, Tag.GOTO, Tag.TLAM, Tag.QUOTE);

    final ImmutableList<Tag> tags;

    Dialect(Tag... extra) {
      tags =
          ImmutableList.<Tag>builder()
              .add(Tag.APP, Tag.APP, Tag.TUPLE, Tag.LAM, Tag.LAM, Tag.LAM)
              .add(Tag.MATCH, Tag.MATCH, Tag.GROUP)
              .add(extra)
              .build();
    }
  }

  private static final List<Tag> COMBINATORS =
      List.of(Tag.MANY, Tag.TWO, Tag.THEN, Tag.STEPS, Tag.LOOP, Tag.EITHER);

  private final Random random;
  private final Dialect dialect;
  private final List<Sym> syms = new ArrayList<>();

  Trees(Random random, Dialect dialect) {
    this.random = random;
    this.dialect = dialect;
    for (String text : List.of("x", "y", "z", "$old")) {
      syms.add(new Sym(false, text));
      syms.add(new Sym(true, text));
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Makes a name available, and for a while likely. */
  void learn(Sym sym) {
    syms.add(sym);
  }

  Sym sym(boolean isType) {
    while (true) {
      int recent = syms.size() - 1 - random.nextInt(8);
      Sym sym = syms.get(random.nextBoolean() ? random.nextInt(8) : recent);
      if (sym.isType() == isType) {
        return sym;
      }
    }
  }

  Sym sym() {
    return sym(dialect.tags.contains(Tag.TLAM) && random.nextInt(3) == 0);
  }

  Tree expr(int depth) {
    return depth <= 0 || random.nextInt(8) == 0
        ? Tree.named(Tag.VAR, sym(false))
        : around(() -> expr(depth - 1));
  }

  /** One node, over expressions from {@code below}. */
  Tree around(Supplier<Tree> below) {
    Tag tag = pick(dialect.tags);
    return switch (tag) {
      case GOTO -> Tree.named(tag, sym(false));
      case APP -> Tree.of(tag, below.get(), below.get());
      case TUPLE -> Tree.of(tag, some(below));
      case NOTE -> Tree.of(tag, below.get());
      case QUOTE -> Tree.of(tag, type(2, below));
      case BAG -> Tree.of(tag, Naive.distinct(some(below)));
      case TABLE -> {
        List<Tree> keys =
            Naive.distinct(Stream.generate(() -> expr(random.nextInt(6) / 5)).limit(3).toList());
        yield Tree.of(tag, keys.stream().map(k -> Tree.of(Tag.ENTRY, k, below.get())).toList());
      }
      case LAM, TLAM -> Tree.of(tag, Tree.named(Tag.BINDER, sym(tag == Tag.TLAM)), below.get());
      case MATCH -> Tree.of(tag, pattern(below), below.get());
      case GROUP -> Tree.of(tag, Tree.of(Tag.LOOP, pattern(below)), Tree.of(Tag.NO_BODY));
      default -> {
        List<Sym> names = Stream.generate(this::sym).limit(4).distinct().toList();
        yield Tree.of(tag, Tree.binding(names), below.get());
      }
    };
  }

  Tree type(int depth, Supplier<Tree> below) {
    return switch (random.nextInt(depth <= 0 ? 2 : 4)) {
      case 0 -> Tree.named(Tag.TVAR, sym(true));
      case 1 -> new Tree(Tag.TVAR, sym(true), List.of(below.get()));
      case 2 -> Tree.of(Tag.ARROW, type(depth - 1, below), type(depth - 1, below));
      default -> Tree.of(Tag.ALL, Tree.named(Tag.BINDER, sym(true)), type(depth - 1, below));
    };
  }

  private List<Tree> some(Supplier<Tree> each) {
    return Stream.generate(each).limit(random.nextInt(4)).toList();
  }

  Tree pattern(Supplier<Tree> terms) {
    return pattern(3, new HashSet<>(), terms);
  }

  /** Binds no name in {@code taken}, and adds its own. */
  private Tree pattern(int depth, Set<Sym> taken, Supplier<Tree> terms) {
    if (depth == 0 || random.nextInt(4) == 0) {
      Sym sym = sym();
      if (random.nextInt(5) < 3 && taken.add(sym)) {
        return Tree.named(Tag.BINDER, sym);
      }
      Tag last = dialect.tags.contains(Tag.NOTE) ? Tag.HINT : Tag.INSIDE;
      Tag tag = pick(List.of(Tag.INSIDE, Tag.INSIDE, Tag.OUTSIDE, Tag.FAR_OUTSIDE, last));
      return Tree.of(tag, random.nextBoolean() ? terms.get() : expr(0));
    }
    Tag tag = pick(COMBINATORS);
    if (tag == Tag.EITHER) {
      List<Sym> names = Stream.generate(this::sym).limit(3).filter(taken::add).toList();
      return over(names, tag, depth, terms);
    }
    int count = tag == Tag.LOOP ? 1 : tag == Tag.TWO || tag == Tag.THEN ? 2 : random.nextInt(4);
    boolean shadows = tag == Tag.THEN || tag == Tag.STEPS;
    Set<Sym> before = Set.copyOf(taken);
    List<Tree> kids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Set<Sym> own = shadows ? new HashSet<>(before) : taken;
      kids.add(pattern(depth - 1, own, terms));
      taken.addAll(List.copyOf(own));
    }
    return Tree.of(tag, kids);
  }

  /** A pattern that binds just these names, each once. */
  private Tree over(List<Sym> names, Tag tag, int depth, Supplier<Tree> terms) {
    if (depth == 0) {
      Tree term = Tree.of(pick(List.of(Tag.INSIDE, Tag.INSIDE, Tag.OUTSIDE)), expr(0));
      return random.nextInt(8) == 0
          ? Tree.of(Tag.TWO, Tree.binding(names), Tree.of(Tag.INSIDE, terms.get()))
          : random.nextBoolean()
              ? Tree.of(Tag.TWO, term, Tree.binding(names))
              : Tree.binding(names);
    }
    List<Tree> kids = new ArrayList<>();
    int count = tag == Tag.LOOP ? 1 : tag == Tag.EITHER ? 1 + random.nextInt(3) : 2;
    int cut = random.nextInt(names.size() + 1);
    for (int i = 0; i < count; i++) {
      List<Sym> own = new ArrayList<>(names);
      if (tag == Tag.EITHER) {
        Collections.shuffle(own, random);
      } else if (count == 2) {
        own = i == 0 ? own.subList(0, cut) : own.subList(cut, own.size());
      }
      kids.add(over(own, pick(COMBINATORS), random.nextInt(depth), terms));
    }
    return Tree.of(tag, kids);
  }

  /** Binders of about {@code size} names, one inside another, over {@code count} uses of them. */
  Tree nest(int size, int count) {
    List<Tree> patterns = new ArrayList<>();
    List<Sym> bound = new ArrayList<>();
    while (bound.size() < size) {
      int kind = random.nextInt(60);
      if (kind == 0 && size > Long.SIZE) {
        patterns.add(longPattern(bound));
      } else if (kind < 5) {
        patterns.add(pattern(() -> usesOf(bound, 2)));
      } else {
        bound.add(kind < 10 ? sym(false) : new Sym(false, "n" + bound.size()));
        patterns.add(Tree.named(Tag.BINDER, bound.get(bound.size() - 1)));
      }
    }
    Tree term = around(() -> usesOf(bound, 2));
    term = Tree.of(Tag.APP, term, usesOf(bound, count));
    Collections.reverse(patterns);
    for (Tree pattern : patterns) {
      boolean single = pattern.tag() == Tag.BINDER && !pattern.sym().isType();
      term = Tree.of(single ? Tag.LAM : Tag.MATCH, pattern, term);
      if (random.nextInt(40) == 0) {
        term = Tree.of(Tag.APP, term, usesOf(bound, 3));
      }
    }
    return term;
  }

  /** Of about 64 names, where a mask of indices overflows. */
  private Tree longPattern(List<Sym> bound) {
    Tag tag = pick(List.of(Tag.MANY, Tag.STEPS, Tag.LOOP, Tag.THEN));
    List<Tree> entries = new ArrayList<>();
    for (int count = 62 + random.nextInt(8); count > 0; count--) {
      Sym sym = new Sym(false, "n" + bound.size());
      bound.add(sym);
      Tree value = Tree.of(pick(List.of(Tag.INSIDE, Tag.OUTSIDE)), usesOf(bound, 1));
      Tree binder = Tree.named(Tag.BINDER, sym);
      entries.add(random.nextInt(4) == 0 ? Tree.of(Tag.TWO, binder, value) : binder);
    }
    if (tag == Tag.THEN) {
      Collections.reverse(entries);
      return entries.stream().reduce((rest, first) -> Tree.of(tag, first, rest)).orElseThrow();
    }
    return tag == Tag.LOOP ? Tree.of(tag, Tree.of(Tag.MANY, entries)) : Tree.of(tag, entries);
  }

  private Tree usesOf(List<Sym> bound, int count) {
    List<Tree> items = new ArrayList<>();
    for (int i = 0; i < count && !bound.isEmpty(); i++) {
      boolean bare = dialect.tags.contains(Tag.GOTO) && random.nextInt(200) == 0;
      items.add(Tree.named(bare ? Tag.GOTO : Tag.VAR, pick(bound)));
    }
    items.add(expr(random.nextInt(2)));
    return Tree.of(Tag.TUPLE, items);
  }

  /** A term so far down a spine that walks reach it just as, or after, they run out of room. */
  Tree buried(Tree term, int depth) {
    Tree spine = term;
    for (int i = 0; i < depth; i++) {
      spine = Tree.of(Tag.APP, spine, Tree.of(Tag.TUPLE));
    }
    return Tree.of(Tag.LAM, Tree.named(Tag.BINDER, sym(false)), spine);
  }
}
