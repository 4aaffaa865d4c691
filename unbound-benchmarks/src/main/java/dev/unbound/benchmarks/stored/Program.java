package dev.unbound.benchmarks.stored;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * One generated program in both forms.
 *
 * @param term with binders
 * @param tree with strings for names
 * @param nodes how many nodes each has
 */
public record Program(Term term, Tree tree, int nodes) {
  /** The kinds of program. */
  public enum Kind {
    /** A random tree of operators, applications, lambdas and lets. */
    TREE,
    /** A chain of lets, each of which uses any two before it. */
    LETS
  }

  /** With this many nodes, or up to three fewer. */
  public static Program of(Kind kind, int size) {
    Random random = new Random(1);
    return kind == Kind.TREE ? tree(size, 0, random) : lets((size - 1) / 4, random);
  }

  private static Program tree(int size, int depth, Random random) {
    if (size == 1) {
      int value = random.nextInt(1000);
      return random.nextInt(4) > 0
          ? variable(random.nextInt(depth + 1) - 1)
          : new Program(new Term.Lit(value), new Tree.Lit(value), 1);
    }
    int choice = size == 2 ? 0 : random.nextInt(8);
    if (choice == 0) {
      Program body = tree(size - 1, depth + 1, random);
      return new Program(
          new Term.Lam(Bind.of(name(depth), body.term)),
          new Tree.Lam(text(depth), body.tree),
          size);
    }
    Program left = tree(1 + random.nextInt(size - 2), depth, random);
    Program right = tree(size - 1 - left.nodes, choice == 1 ? depth + 1 : depth, random);
    if (choice == 1) {
      return let(depth, left, right);
    }
    return choice < 5
        ? add(left, right)
        : new Program(
            new Term.App(left.term, right.term), new Tree.App(left.tree, right.tree), size);
  }

  private static Program lets(int count, Random random) {
    List<Program> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(add(variable(random.nextInt(i + 1) - 1), variable(random.nextInt(i + 1) - 1)));
    }
    Program body = variable(count - 1);
    for (int i = count - 1; i >= 0; i--) {
      body = let(i, values.get(i), body);
    }
    return body;
  }

  /** The number -1 is for the one free name. */
  private static String text(int number) {
    return number < 0 ? "input" : "x" + number;
  }

  private static Name<Term> name(int number) {
    return Name.of(Term.class, text(number));
  }

  private static Program variable(int number) {
    return new Program(new Term.Var(name(number)), new Tree.Var(text(number)), 1);
  }

  private static Program add(Program left, Program right) {
    return new Program(
        new Term.Op("add", List.of(left.term, right.term)),
        new Tree.Op("add", List.of(left.tree, right.tree)),
        1 + left.nodes + right.nodes);
  }

  private static Program let(int number, Program value, Program body) {
    return new Program(
        new Term.Let(Bind.of(new Pair<>(name(number), new Embed<>(value.term)), body.term)),
        new Tree.Let(text(number), value.tree, body.tree),
        1 + value.nodes + body.nodes);
  }
}
