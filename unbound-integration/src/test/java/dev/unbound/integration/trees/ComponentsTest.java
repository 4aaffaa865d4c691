package dev.unbound.integration.trees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  @Syntax
  sealed interface Expr {}

  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Real(double wide, float narrow, Expr unit) implements Expr {}

  record Primitives(boolean z, byte b, short s, char c, int i, long j, Expr e) implements Expr {}

  record Block(List<Expr> statements) implements Expr {
    Block {
      statements = List.copyOf(statements);
    }

    Block(Expr only) {
      this(List.of(Objects.requireNonNull(only)));
    }

    @Override
    public String toString() {
      return "block of " + statements.size();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // What is being tested.
  record Foreign(@Opaque Object payload, @Opaque byte[] code, Expr rest) implements Expr {}

  record Guarded(List<Expr> items) implements Expr {
    @Override
    public List<Expr> items() {
      return new ArrayList<>(items);
    }
  }

  record Noted(Ignore<Object> note, Ignore<Expr> original) implements Expr {}

  record Containers(
      Map<String, List<Optional<Expr>>> nested,
      Set<Expr> set,
      ImmutableList<Expr> list,
      ImmutableSet<Expr> guavaSet,
      ImmutableMap<Expr, Expr> map)
      implements Expr {}

  private final Name<Expr> x = Name.of(Expr.class, "x");
  private final Name<Expr> y = Name.of(Expr.class, "y");
  private final Expr varX = new Var(x);
  private final Expr varY = new Var(y);

  @Test
  void floatingPointIsComparedAsARecordComparesIt() {
    double[] values = {0.0, -0.0, 1.5, Double.NaN};
    for (double one : values) {
      for (double other : values) {
        assertAgree(new Real(one, 0, varX), new Real(other, 0, varX));
        assertAgree(new Real(0, (float) one, varX), new Real(0, (float) other, varX));
      }
    }
  }

  private void assertAgree(Expr one, Expr other) {
    assertEquals(one.equals(other), Terms.alphaEquals(one, other));
    assertEquals(one.equals(other), Bind.of(x, one).equals(Bind.of(x, other)));
    assertEquals(one.equals(other), Terms.compare(one, other) == 0);
  }

  @Test
  void primitivesSurviveRebuildingAtAnyDepth() {
    Expr before = varX;
    Expr after = varY;
    for (int i = 0; i < 20_000; i++) {
      before = new Primitives(true, (byte) 1, (short) 2, 'c', i, 5L, before);
      after = new Primitives(true, (byte) 1, (short) 2, 'c', i, 5L, after);
    }
    assertTrue(Terms.alphaEquals(after, Terms.subst(x, varY, before)));
  }

  @Test
  void theCanonicalConstructorRebuildsANode() {
    assertEquals(new Block(varY), Terms.subst(x, varY, new Block(varX)));
  }

  @Test
  void aCopyingAccessorIsNoChange() {
    Expr term = new Guarded(List.of(varX));
    assertSame(term, Terms.subst(y, varX, term));
    assertEquals(new Guarded(List.of(varY)), Terms.subst(x, varY, term));
  }

  @Test
  void onlyARecordsOwnToStringIsUsedInsideABinder() {
    String shown = Bind.of(x, new Real(1, 2, new Block(varY))).toString();
    assertTrue(shown.contains("block of 1"), shown);
  }

  @Test
  void anOpaqueComponentIsKeptAndComparedWithEquals() {
    byte[] code = {1};
    Foreign term = new Foreign(varX, code, varX);
    Foreign result = Terms.subst(x, varY, term);
    assertSame(varX, result.payload());
    assertEquals(new Foreign(varX, code, varY), result);
    assertAgreeOnEquality(term, new Foreign(new Var(x), code, varX), true);
    assertAgreeOnEquality(term, new Foreign(varX, code.clone(), varX), false);
  }

  private static void assertAgreeOnEquality(Expr one, Expr other, boolean expected) {
    assertEquals(expected, one.equals(other));
    assertEquals(expected, Terms.alphaEquals(one, other));
  }

  @Test
  void syntaxInsideIgnoreIsSubstitutedButNotCompared() {
    Noted term = new Noted(new Ignore<>(varX), new Ignore<>(varX));
    Noted result = Terms.subst(x, varY, term);
    assertEquals(varY, result.note().value());
    assertEquals(varY, result.original().value());
    assertTrue(Terms.alphaEquals(term, result));
    assertFalse(Terms.occursFree(x, new Noted(new Ignore<>(new Object()), null)));
  }

  @Test
  void containersNest() {
    assertEquals(containers(varY), Terms.subst(x, varY, containers(varX)));
    assertEquals(Bind.of(x, containers(varX)), Bind.of(y, containers(varY)));
    assertNotEquals(Bind.of(x, containers(varX)), Bind.of(y, containers(varX)));
  }

  private static Expr containers(Expr e) {
    return new Containers(
        Map.of("k", List.of(Optional.of(e), Optional.empty())),
        Set.of(e),
        ImmutableList.of(e),
        ImmutableSet.of(e),
        ImmutableMap.of(e, e));
  }
}
