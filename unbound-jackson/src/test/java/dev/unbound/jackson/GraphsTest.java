package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.TWO;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.Z;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.let;
import static dev.unbound.jackson.Build.name;
import static dev.unbound.jackson.Build.names;
import static dev.unbound.jackson.Build.note;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.uses;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Block;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small graphs that are huge as trees. Unfolding one would never end. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GraphsTest {
  private static final int LEVELS = 40;
  private static final Name<Lang> W = name("w");
  private static final Bind<Name<Lang>, Lang> TWICE = Bind.of(Z, lam(X, app(v(Z), v(Z))));

  enum Level {
    APP,
    SKEWED,
    LIST,
    MAP,
    ADAPTED,
    LONG_LINKS,
    IGNORED,
    INSTANTIATED,
    BINDERS,
    BINDERS_THAT_IGNORE,
    SET_BINDERS_THAT_IGNORE;

    Lang around(Lang t) {
      return switch (this) {
        case APP -> app(t, t);
        case SKEWED -> app(t, app(TWO, t));
        case LIST -> tuple(t, TWO, t);
        case MAP -> new Lang.Fields(Map.of("a", t, "b", t));
        case ADAPTED -> new Lang.Blocked(new Block(0, List.of(t, t)));
        case LONG_LINKS -> {
          Lang link = Stream.iterate(t, u -> app(u, ONE)).skip(70).findFirst().orElseThrow();
          yield app(link, link);
        }
        case IGNORED -> tuple(t, note(t), t);
        case INSTANTIATED -> Terms.instantiate(TWICE, t);
        case BINDERS -> lam(X, tuple(v(X), t, lam(Z, t)));
        case BINDERS_THAT_IGNORE -> lam(X, tuple(note(v(X)), t, lam(Z, t)));
        case SET_BINDERS_THAT_IGNORE ->
            new Lang.Scheme(SetBind.of(List.of(X), tuple(note(v(X)), t, t)));
      };
    }

    Lang tower(Lang base) {
      return Stream.iterate(base, this::around).skip(LEVELS).findFirst().orElseThrow();
    }
  }

  /** The digest stands in for equality, which some of these graphs would keep busy. */
  private static void assertSmall(Lang term, int nodes) throws IOException {
    byte[] bytes = JSON.writeValueAsBytes(term);
    int written = JSON.readTree(bytes).get("nodes").size();
    assertTrue(written <= nodes, () -> written + " nodes");
    Lang back = JSON.readValue(bytes, Lang.class);
    assertEquals(Terms.digest(term), Terms.digest(back));
    assertArrayEquals(bytes, JSON.writeValueAsBytes(back));
  }

  @ParameterizedTest
  @EnumSource
  void aTowerStaysSmall(Level level) throws IOException {
    int nodes = 60 + LEVELS * (level == Level.LONG_LINKS ? 71 : 5);
    for (Lang base : List.of(v(Y), lam(X, app(uses(names(40)), v(Y))))) {
      Lang term = level.tower(base);
      assertSmall(term, nodes);
      assertSmall(lam(Y, term), nodes);
      assertSmall(new Lang.Scheme(SetBind.of(List.of(Y, W), app(term, v(W)))), nodes);
      Lang substituted = Terms.subst(Y, app(lam(Z, v(W)), v(W)), term);
      assertSmall(substituted, nodes);
      assertSmall(lam(W, substituted), nodes);
      assertEquals(Terms.digest(lam(Y, term)), Terms.digest(lam(W, Terms.rename(Y, W, term))));
      assertNotEquals(Terms.digest(term), Terms.digest(Terms.rename(Y, W, term)));
    }
    roundTrip(level.tower(v(Y)));
  }

  @Test
  void soDoesOneWithNoRecordBetweenTheLevels() throws IOException {
    Object tower =
        Stream.<Object>iterate(v(Y), t -> List.of(t, new Pair<>(t, 0)))
            .skip(LEVELS)
            .findFirst()
            .orElseThrow();
    assertTrue(JSON.writeValueAsBytes(Bind.of(Y, tower)).length < 1000);
    assertNotEquals(Terms.digest(tower), Terms.digest(Bind.of(Y, tower)));
  }

  /** With indices or levels, the last body would differ on each of the ways to it. */
  @ParameterizedTest
  @ValueSource(ints = {25, 60})
  void soDoBranchesThatJoinUnderDifferentNumbersOfBinders(int levels) throws IOException {
    List<Name<Lang>> names = names(levels);
    Lang rest = app(uses(names), v(Y));
    for (Name<Lang> name : names) {
      rest = app(let(name, ONE, rest), let(name, TWO, let(Z, v(name), app(v(Z), rest))));
    }
    assertSmall(rest, 10 * levels);
    assertSmall(lam(W, Terms.subst(Y, app(v(W), ONE), rest)), 10 * levels);
  }
}
