package dev.unbound.jackson;

import static dev.unbound.jackson.Build.CBOR;
import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Y;
import static dev.unbound.jackson.Build.Z;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.assertRefused;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.let;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unbound.Bind;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Block;
import dev.unbound.jackson.frozen.Lang;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Terms a million deep, under Jackson's default limits and on a stack of 512 KB. */
class DepthTest {
  private static final int DEPTH = Integer.getInteger("unbound.depth", 1_000_000);

  enum Nesting {
    SPINE(1),
    BINDERS(1),
    /** Other ways to nest, in turn. It has fewer turns, each over ten values deep. */
    MIXED(50);

    final int step;

    Nesting(int step) {
      this.step = step;
    }

    Lang around(Lang t) {
      return switch (this) {
        case SPINE -> app(t, ONE);
        case BINDERS -> lam(X, t);
        case MIXED -> {
          Lang boxed = new Lang.Blocked(new Block(0, List.of(let(X, tuple(t), v(X)))));
          yield new Lang.Scheme(
              SetBind.of(List.of(Z), app(v(Z), new Lang.Fields(Map.of("a", boxed)))));
        }
      };
    }
  }

  private static void onSmallStack(Callable<?> work) throws Exception {
    FutureTask<?> task = new FutureTask<>(work);
    new Thread(null, task, "small-stack", 512 * 1024).start();
    task.get();
  }

  @ParameterizedTest
  @EnumSource
  void isWrittenReadAndDigested(Nesting nesting) throws Exception {
    ObjectMapper mapper = nesting == Nesting.BINDERS ? CBOR : JSON;
    onSmallStack(
        () -> {
          Lang term = v(Y);
          for (int i = 0; i < DEPTH; i += nesting.step) {
            term = nesting.around(term);
          }
          term = lam(Y, term);
          Lang back = mapper.readValue(mapper.writeValueAsBytes(term), Lang.class);
          assertTrue(Terms.alphaEquals(term, back));
          assertNotEquals(Terms.digest(lam(Y, v(Y))), Terms.digest(back));
          return null;
        });
  }

  @Test
  void soIsAPattern() throws Exception {
    onSmallStack(
        () -> {
          Lang.Pat pattern = new Lang.Pat.One(X);
          for (int i = 0; i < DEPTH / 50; i++) {
            pattern = new Lang.Pat.Two(pattern, new Lang.Pat.Wild());
          }
          Lang term = new Lang.Match(Bind.of(pattern, v(X)));
          assertEquals(Terms.digest(term), Terms.digest(roundTrip(term)));
          return null;
        });
  }

  @Test
  void containersWithNoRecordBetweenThemStayWithinJacksonsLimit() throws Exception {
    onSmallStack(
        () -> {
          Object nest = Stream.<Object>iterate(ONE, List::of).skip(5000).findFirst().orElseThrow();
          assertTrue(JSON.readTree(JSON.writeValueAsBytes(new Lang.Box<>(nest))).has("root"));
          return null;
        });
  }

  @Test
  void anElementThatIsTooDeepToHashIsRefused() throws Exception {
    Lang deep = Stream.iterate(ONE, t -> app(t, ONE)).skip(50_000).findFirst().orElseThrow();
    String json = JSON.writeValueAsString(tuple(deep)).replace("Tuple", "Bag");
    onSmallStack(
        () -> {
          assertRefused(() -> JSON.readValue(json, Lang.class), "too deep", "items");
          return null;
        });
  }
}
