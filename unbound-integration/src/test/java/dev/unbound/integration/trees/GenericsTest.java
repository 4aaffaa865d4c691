package dev.unbound.integration.trees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class GenericsTest {
  @Syntax
  record Located<T>(T value, int line) {}

  @Syntax
  sealed interface Expr<A> {}

  @Variable
  record Var<A>(Name<Expr<A>> name) implements Expr<A> {}

  record Lam<A>(Bind<Located<Name<Expr<A>>>, Located<Expr<A>>> scope) implements Expr<A> {}

  record Note<A extends Comparable<A>>(A note, Expr<A> body) implements Expr<A> {}

  /** Its parameter is phantom, so any argument will do. */
  @Syntax
  sealed interface Typed<T> {}

  record Use(Name<String> name) implements Typed<Integer> {}

  record Apply<X, Y>(Typed<Function<X, Y>> function, Typed<X> argument) implements Typed<Y> {}

  record Tuple(List<? extends Typed<?>> items) implements Typed<Object> {}

  /** Each level has a larger type than the last. */
  @Syntax
  record Nest<T>(T head, Nest<Pair<T, T>> tail) {}

  private final Name<Expr<String>> x = Name.of(Expr.class, "x");
  private final Name<Expr<String>> y = Name.of(Expr.class, "y");

  private static Expr<String> lam(Name<Expr<String>> name, Expr<String> body) {
    return new Lam<>(Bind.of(new Located<>(name, 1), new Located<>(body, 2)));
  }

  @Test
  void genericSyntaxBindsAndSubstitutes() {
    assertEquals(lam(x, new Note<>("n", new Var<>(x))), lam(y, new Note<>("n", new Var<>(y))));
    assertNotEquals(lam(x, new Note<>("n", new Var<>(x))), lam(y, new Note<>("m", new Var<>(y))));
    Expr<String> captured = Terms.subst(y, new Var<>(x), lam(x, new Var<>(y)));
    assertEquals(lam(y, new Var<>(x)), captured);
  }

  @Test
  void aTypeVariableIsDecidedByItsValue() {
    assertEquals(Set.of(x), Terms.freeNames(new Located<>(List.of(new Var<>(x)), 1)));
    assertEquals(Set.of(), Terms.freeNames(new Located<>("x", 1)));
    Located<Embed<String>> pattern = new Located<>(new Embed<>("x"), 1);
    assertThrows(IllegalArgumentException.class, () -> Bind.of(x, pattern));
  }

  @Test
  void casesMayFixAndAddTypeParameters() {
    Name<String> n = Name.of(String.class, "n");
    Name<String> m = Name.of(String.class, "m");
    assertEquals(tuple(m), Terms.rename(n, m, tuple(n)));
  }

  private static Tuple tuple(Name<String> name) {
    return new Tuple(List.of(new Apply<Integer, String>(null, new Use(name))));
  }

  @Test
  void recursionMayBePolymorphic() {
    var nest = new Nest<>(x, new Nest<>(new Pair<>(y, x), null));
    assertEquals(new Nest<>(y, new Nest<>(new Pair<>(x, y), null)), Terms.swap(x, y, nest));
  }
}
