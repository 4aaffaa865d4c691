package dev.unbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import dev.unbound.Tree.Sym;
import dev.unbound.internal.walk.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Terms that share subterms, each beside the naive tree that it should mean. */
final class Pool {
  record Twin(Tree tree, Expr term) {}

  private static final int MOST_NODES = 3000;

  final Bridge bridge = new Bridge();
  private final List<Twin> twins = new ArrayList<>();
  private final Set<Expr> known = Sets.newIdentityHashSet();
  private final Random random;

  Pool(Random random) {
    this.random = random;
  }

  Twin add(Tree tree) {
    Twin twin = new Twin(tree, bridge.build(tree));
    add(twin);
    return twin;
  }

  void add(Twin twin) {
    if (twin.tree.nodes().size() <= MOST_NODES && known.add(twin.term)) {
      bridge.share(twin.tree, twin.term);
      twins.add(twin);
    }
  }

  /** Often one of the latest, whose work is most likely still put off. */
  Twin pick() {
    int range = random.nextBoolean() ? Math.min(3, twins.size()) : twins.size();
    return twins.get(twins.size() - 1 - random.nextInt(range));
  }

  /** A tree to build on or substitute, which keeps the terms from exploding. */
  Tree small() {
    for (int tries = 0; tries < 5; tries++) {
      Tree tree = pick().tree;
      if (tree.nodes().size() < 40) {
        return tree;
      }
    }
    return Tree.of(Tree.Tag.TUPLE);
  }

  /** What an operation on the term is about to meet, found without disturbing it. */
  static List<String> traits(Twin twin) {
    List<String> traits = new ArrayList<>();
    if (twin.tree.height() > Walk.ROOM) {
      traits.add("deep");
    }
    Bind<?, ?> bind = Bridge.bindOf(twin.term);
    if (bind != null) {
      traits.addAll(Forms.of(bind));
    }
    return traits;
  }

  /** Compares every term with its tree: by opening it, and by settling it, in either order. */
  void check() {
    Collections.shuffle(twins, random);
    for (Twin twin : twins) {
      boolean settlesFirst = random.nextBoolean();
      if (settlesFirst) {
        checkSettled(twin);
      }
      assertEquals(Naive.picture(twin.tree), Naive.picture(bridge.read(twin.term)));
      if (!settlesFirst) {
        checkSettled(twin);
      }
    }
  }

  private void checkSettled(Twin twin) {
    List<Sym> free = Naive.freeNames(twin.tree);
    assertEquals(free.size(), Terms.freeNames(twin.term).size());
    if (free.stream().noneMatch(Sym::isUnseen)) {
      Expr copy = bridge.copy(twin.tree);
      assertTrue(Terms.alphaEquals(copy, twin.term), () -> Naive.picture(twin.tree));
      assertEquals(Terms.alphaHash(copy), Terms.alphaHash(twin.term));
      assertEquals(0, Terms.compare(twin.term, copy));
    }
  }
}
