package dev.unbound.examples.naming;

import static dev.unbound.examples.naming.NameEffect.FREE;
import static dev.unbound.examples.naming.NameEffect.NONE;
import static dev.unbound.examples.naming.NameEffect.READ;
import static dev.unbound.examples.naming.NameEffect.UNDEFINED;
import static dev.unbound.examples.naming.Ordinal.OMEGA;
import static dev.unbound.examples.naming.Ordinal.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import dev.unbound.Name;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The algebra of sections 3.2, 3.4 and 3.5. */
class EffectTest {
  private static final Name<Expr> X = Name.of(Expr.class, "x");
  private static final Name<Expr> Y = Name.of(Expr.class, "y");

  private static Ordinal finite(long n) {
    return new Ordinal(0, 0, n);
  }

  private static Effect<NameEffect> effect(Name<Expr> name, NameEffect usage) {
    return usage == NONE
        ? Effect.none()
        : Effect.of(usage, new Access(name, usage == FREE, false, Position.NONE));
  }

  /** All nine effects on two names. */
  private static List<Effect<NameEffect>> effects() {
    List<NameEffect> usages = List.of(NONE, READ, FREE);
    return Lists.cartesianProduct(usages, usages).stream()
        .map(pair -> effect(X, pair.get(0)).then(effect(Y, pair.get(1))))
        .toList();
  }

  private static Optional<Map<Name<Expr>, NameEffect>> defined(
      Supplier<Effect<NameEffect>> effect) {
    try {
      return Optional.of(effect.get().usages());
    } catch (ProgramException undefined) {
      return Optional.empty();
    }
  }

  @Test
  void sequencingFollowsTheTable() {
    List<NameEffect> usages = List.of(NONE, READ, FREE);
    assertEquals(
        List.of(NONE, READ, FREE, READ, READ, FREE, FREE, UNDEFINED, UNDEFINED),
        usages.stream().flatMap(a -> usages.stream().map(a::then)).toList());
  }

  @Test
  void effectsFormAQuantale() {
    int valid = 0;
    for (List<Effect<NameEffect>> triple :
        Lists.cartesianProduct(effects(), effects(), effects())) {
      Effect<NameEffect> a = triple.get(0);
      Effect<NameEffect> b = triple.get(1);
      Effect<NameEffect> c = triple.get(2);
      assertEquals(a.usages(), a.then(Effect.none()).usages());
      assertEquals(a.usages(), Effect.<NameEffect>none().then(a).usages());
      assertEquals(defined(() -> a.then(b).then(c)), defined(() -> a.then(b.then(c))));
      assertEquals(defined(() -> a.then(b.join(c))), defined(() -> a.then(b).join(a.then(c))));
      assertEquals(defined(() -> a.join(b).then(c)), defined(() -> a.then(c).join(b.then(c))));
      assertEquals(a.isAtMost(c) && b.isAtMost(c), a.join(b).isAtMost(c));
      assertEquals(a.isAtMost(b), a.join(b).usages().equals(b.usages()));
      assertEquals(defined(() -> a.then(b).join(b.then(a))), defined(() -> a.alongside(b)));
      if (defined(() -> a.then(b).then(c)).isPresent()) {
        valid++;
        effects().stream()
            .filter(smaller -> smaller.isAtMost(b))
            .forEach(smaller -> assertTrue(a.then(smaller).then(c).isAtMost(a.then(b).then(c))));
      }
    }
    // For one name, 8 triples have no free, and 1 + 2 + 4 have nothing after it.
    assertEquals(15 * 15, valid);
  }

  /** Example 3.7, with Church booleans for the conditional. */
  @ParameterizedTest
  @ValueSource(strings = {"\\a b. *a", "\\a b. *b"})
  void aJoinBoundsBothBranches(String condition) {
    Program.Start start =
        Parser.program(
                new Source(
                    "heap x = %s, y = 1 in *x (\\u. *y) (\\u. 0; free y) 0".formatted(condition)))
            .start();
    List<Name<Expr>> names = List.copyOf(start.heap().keySet());
    Effect<NameEffect> bound =
        effect(names.get(0), READ)
            .then(effect(names.get(1), READ).join(effect(names.get(1), FREE)));
    Map<Name<Expr>, NameEffect> actual =
        new EffectSemantics<>(READ, FREE, new Run(Fuel.standard()))
            .evaluate(start)
            .effect()
            .usages();

    assertEquals(condition.endsWith("a") ? READ : FREE, actual.get(names.get(1)));
    names.forEach(name -> assertTrue(effect(name, actual.get(name)).isAtMost(bound)));
  }

  @Test
  void ordinalAdditionAbsorbsOnlyOnTheLeft() {
    assertEquals(finite(5), finite(2).then(finite(3)));
    assertEquals(OMEGA, finite(7).then(OMEGA));
    assertTrue(OMEGA.isValid());
    assertEquals("ω + 1", OMEGA.then(ONE).toString());
    assertFalse(OMEGA.then(ONE).isValid());
    assertEquals("ω·2", OMEGA.then(OMEGA).toString());
    assertEquals("ω + 1", ONE.alongside(OMEGA).toString());
    assertEquals(OMEGA, ONE.affine());
    assertFalse(finite(2).affine().isValid());
    assertEquals("ω²", OMEGA.affine().toString());
  }

  @Test
  void ordinalsUpToOmegaObeyThePapersIdentities() {
    List<Ordinal> ordinals = List.of(finite(0), ONE, finite(2), finite(3), OMEGA);
    for (Ordinal a : ordinals) {
      for (Ordinal b : ordinals) {
        assertEquals(Comparators.max(a.then(b), b.then(a)), a.alongside(b));
        assertEquals(a.affine().then(b.affine()), a.then(b).affine());
      }
    }
  }
}
