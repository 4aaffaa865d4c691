package dev.unbound.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.ScopeTree;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import dev.unbound.docs.PassesTest.Expr.App;
import dev.unbound.docs.PassesTest.Expr.Lam;
import dev.unbound.docs.PassesTest.Expr.Let;
import dev.unbound.docs.PassesTest.Expr.Var;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The passes of docs/passes.md. */
class PassesTest {
  @Syntax
  sealed interface Expr {
    @Variable
    record Var(Name<Expr> name) implements Expr {}

    record App(Expr function, Expr argument) implements Expr {}

    record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

    record Let(Bind<Pair<Name<Expr>, Embed<Expr>>, Expr> scope) implements Expr {}
  }

  private static final Name<Expr> F = Name.of(Expr.class, "f");
  private static final Name<Expr> X = Name.of(Expr.class, "x");
  private static final Name<Expr> Y = Name.of(Expr.class, "y");

  static Expr let(Name<Expr> name, Expr value, Expr body) {
    return new Let(Bind.of(new Pair<>(name, new Embed<>(value)), body));
  }

  static Expr withoutUnusedLets(Expr program) {
    ScopeTree<Expr> tree = ScopeTree.of(Expr.class, program);
    return tree.rewrite(
        (node, term) -> {
          if (term instanceof Let let) {
            var opened = tree.open(let.scope());
            return tree.uses(opened.pattern().first()).isEmpty() ? opened.body() : term;
          }
          return term;
        });
  }

  static Expr define(String column, Expr value, Expr query) {
    return ScopeTree.of(Expr.class, query)
        .rewrite(
            (node, term) ->
                term instanceof Var v && v.name().text().equals(column) && !node.sees(v.name())
                    ? value
                    : term);
  }

  @Test
  void unusedLetsGo() {
    Expr live = let(X, new Var(F), new App(new Var(X), new Var(X)));
    assertEquals(live, withoutUnusedLets(let(Y, new Var(F), live)));
  }

  @Test
  void onlyAFreeNameIsDefined() {
    Expr identity = new Lam(Bind.of(X, new Var(X)));
    assertEquals(
        new App(identity, new Var(Y)), define("x", new Var(Y), new App(identity, new Var(X))));
  }

  @Test
  void thePictureIsWhatToDotDraws() throws IOException {
    Expr twice = new Lam(Bind.of(X, new App(new Var(F), new App(new Var(F), new Var(X)))));
    Expr term = let(F, new Lam(Bind.of(X, new Var(X))), twice);
    String dot = ScopeTree.of(Expr.class, term).toDot();
    Path drawn = Files.writeString(Path.of("target/term.dot"), dot);
    // Graphviz gives each node and edge a title.
    String svg = Files.readString(Path.of("../docs/term.svg")).replace("&#45;&gt;", " -> ");
    assertEquals(
        Pattern.compile("(?m)^  (n\\d+( -> n\\d+)?)")
            .matcher(dot)
            .results()
            .map(m -> m.group(1))
            .sorted()
            .toList(),
        Pattern.compile("<title>(n.*?)</title>")
            .matcher(svg)
            .results()
            .map(m -> m.group(1))
            .sorted()
            .toList(),
        "Run dot -Tsvg on " + drawn);
  }
}
