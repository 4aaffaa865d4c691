package dev.unbound;

import static dev.unbound.Build.A;
import static dev.unbound.Build.X;
import static dev.unbound.Build.Y;
import static dev.unbound.Build.Z;
import static dev.unbound.Build.assertAlike;
import static dev.unbound.Build.assertApart;
import static dev.unbound.Build.assertFails;
import static dev.unbound.Build.name;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void plainNamesAreEqualBySortAndText() {
    assertAlike(X, Name.of(Expr.class, "x"));
    assertApart(X, Y);
    assertApart(X, Name.of(Type.class, "x"));
    assertEquals(Type.class, A.sort());
  }

  @Test
  void aFreshNameIsEqualToNoOther() {
    Name<Expr> fresh = Name.fresh(Expr.class, "x 1");
    assertEquals("x 1", fresh.fresh().text());
    assertEquals(Expr.class, fresh.sort());
    assertApart(fresh, fresh.fresh());
    assertApart(fresh, name("x 1"));
  }

  @Test
  void namesAreOrderedBySortTextAndAge() {
    Name<Expr> y = Y.fresh();
    List<Name<?>> ascending = List.of(X, X.fresh(), X.fresh(), Y, y, A);
    assertEquals(ascending, Lists.reverse(ascending).stream().sorted().toList());
  }

  @Test
  void aNamePrintsSoThatItCannotBeTakenForAnother() {
    assertEquals("x'", name("x'").toString());
    assertEquals("\"x#1\"", name("x#1").toString());
    assertEquals("\"\"", name("").toString());
    assertEquals("\"a b\"", name("a b").toString());
    assertEquals("\"\\\"\\\\\"", name("\"\\").toString());
    assertTrue(X.fresh().toString().matches("x#\\d+"));
  }

  @Test
  void permutationsComposeFromLeftToRight() {
    Permutation cycle = Permutation.swap(X, Y).andThen(Permutation.swap(Y, Z));
    assertEquals(List.of(Z, X, Y, A), Terms.permute(cycle, List.of(X, Y, Z, A)));
    assertEquals(X, cycle.inverse().apply(Z));
    assertEquals(Set.of(X, Y, Z), cycle.support());
    assertEquals("Permutation{x=z, y=x, z=y}", cycle.toString());
    assertEquals(Permutation.identity(), cycle.andThen(cycle.inverse()));
    assertEquals(Set.of(), Permutation.swap(X, X).support());
    assertNotEquals(cycle, cycle.inverse());
    assertNotEquals(cycle.hashCode(), Permutation.identity().hashCode());
    assertEquals(cycle.inverse().hashCode(), cycle.andThen(cycle).hashCode());
  }

  @Test
  void aNameIsTypedOnlyAsItsOwnSort() {
    Name<?> any = X;
    assertEquals(Optional.of(X), any.as(Expr.class));
    assertEquals(Optional.empty(), any.as(Type.class));
    assertEquals(Optional.empty(), any.as(Object.class));
    assertFails(NullPointerException.class, () -> any.as(null), "sort");
  }
}
