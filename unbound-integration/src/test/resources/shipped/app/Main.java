package app;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shared.Crate;
import syntax.Cargo;
import syntax.Expr;
import syntax.Expr.*;

/** Runs the checks that its arguments name, and throws if one fails. */
public final class Main {
  private static final Name<Expr> X = Name.of(Expr.class, "x");
  private static final Name<Expr> Y = Name.of(Expr.class, "y");

  /** Not syntax. */
  record Smuggler(int weight, Object goods) {}

  /** Its accessors are never called, and an obfuscator gives their names to the other methods. */
  record Key(int row, int column) {
    int area() {
      return row * column;
    }

    int sum() {
      return row + column;
    }
  }

  private Main() {}

  public static void main(String[] checks) {
    for (String check : checks) {
      switch (check) {
        case "crate" -> crateOnItsOwn();
        case "refusedCrate" -> refused(Main::crateOnItsOwn);
        case "terms" -> terms();
        case "leaves" -> leaves();
        case "hashes" -> hashes();
        case "show" -> show();
        case "keys" -> keys();
        default -> throw new IllegalArgumentException(check);
      }
    }
  }

  private static void crateOnItsOwn() {
    equal(Set.of(X), Terms.freeNames(new Crate<>(X)));
  }

  private static Expr around(Expr free, Name<Expr> bound) {
    Expr body = new Ship(new Cargo(new Crate<>(new App(new Var(bound), free))));
    Expr rest = new Any<>(Map.of("key", Optional.of(Set.of(free))));
    return new Let(Bind.of(List.of(new Pair<>(bound, new Embed<>(rest))), body));
  }

  private static void terms() {
    Expr term = around(new Var(X), Y);
    equal(Set.of(X), Terms.freeNames(term));
    equal(around(new Var(Y), X), Terms.subst(X, new Var(Y), term));
    equal(term.hashCode(), around(new Var(X), X.fresh()).hashCode());
    equal(0, Terms.compare(term, around(new Var(X), X.fresh())));
    Name<String> label = Name.of(String.class, "label");
    equal(Set.of(label), Terms.freeNames(List.of("text", 1, label)));
  }

  private static void leaves() {
    Span typed = new Span(1, 2, List.of("file"), new Typed("hand"));
    equal(Set.of(), Terms.freeNames(new Any<>(typed)));
    Span cached = new Span(1, 2, List.of(), new Cached("key", new ArrayDeque<>(List.of(X))));
    equal(Set.of(), Terms.freeNames(new App(new Noted(cached, X), new Any<>(cached))));
    equal(Set.of(), Terms.freeNames(new Any<>(new Smuggler(1, "tea"))));
    Smuggler guilty = new Smuggler(1, X);
    refused(() -> Terms.freeNames(new Any<>(guilty)));
    equal(X, guilty.goods());
  }

  /** Generated code hashes a tree, and the core a graph. */
  private static void hashes() {
    Expr graph = new Var(X);
    for (int i = 0; i < 12; i++) {
      graph = new App(graph, graph);
    }
    equal(Terms.alphaHash(tree(12)), Terms.alphaHash(graph));
  }

  private static Expr tree(int depth) {
    return depth == 0 ? new Var(X) : new App(tree(depth - 1), tree(depth - 1));
  }

  private static void show() {
    equal(
        "App[function=Var[name=x], argument=Any[value=Pair[first=1, second=y]]]",
        Terms.show(new App(new Var(X), new Any<>(new Pair<>(1, Y)))));
  }

  /** Keys with no order of their own must still give one order, however the map was built. */
  private static void keys() {
    Key first = new Key(1, 2);
    Key second = new Key(2, 1);
    equal(List.of(first.area(), first.sum()), List.of(second.area(), second.sum()));
    Map<Key, Expr> forwards = new LinkedHashMap<>(Map.of(first, new Var(Y)));
    forwards.put(second, new Var(X));
    Map<Key, Expr> backwards = new LinkedHashMap<>(Map.of(second, new Var(X)));
    backwards.put(first, new Var(Y));
    equal(List.of(Y, X), List.copyOf(Terms.freeNames(forwards)));
    equal(List.of(Y, X), List.copyOf(Terms.freeNames(backwards)));
    equal(Terms.show(forwards), Terms.show(backwards));
    equal(true, Terms.show(new Any<>(first)).contains(first.toString()));
  }

  private static void refused(Runnable operation) {
    try {
      operation.run();
    } catch (IllegalStateException e) {
      equal(true, e.getMessage().contains("holds names, but is not syntax"));
      return;
    }
    throw new AssertionError("A name was skipped.");
  }

  private static void equal(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Expected " + expected + ", but found " + actual);
    }
  }
}
