package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.Z;
import static dev.unbound.jackson.Build.allocation;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.def;
import static dev.unbound.jackson.Build.farLets;
import static dev.unbound.jackson.Build.let;
import static dev.unbound.jackson.Build.names;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.uses;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Lang;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the growth of writing, reading and the digest by the bytes that they allocate. */
class GrowthTest {
  enum Shape {
    FAR_LETS,
    SUBSTITUTED_FAR_LETS,
    NEAR_LETS,
    TELESCOPE,
    LETREC,
    SCHEMES,
    WIDE_SET;

    Lang of(int size) {
      List<Name<Lang>> names = names(size);
      List<Lang.Def> defs =
          IntStream.range(0, size).mapToObj(i -> def(names.get(i), v(names.get(i / 2)))).toList();
      return switch (this) {
        case FAR_LETS -> farLets(size);
        case SUBSTITUTED_FAR_LETS ->
            Terms.subst(
                names.get(0),
                app(ONE, v(Z)),
                ((Lang.Let) farLets(size)).scope().unbindAs(List.of(names.get(0))).body());
        case NEAR_LETS -> nest(size, t -> let(X, app(v(X), ONE), t));
        case TELESCOPE -> new Lang.Chain(Bind.of(new Telescope<>(defs), uses(names)));
        case LETREC -> new Lang.Knot(TRec.of(defs));
        case SCHEMES ->
            nest(size, t -> new Lang.Scheme(SetBind.of(List.of(X, Z), tuple(v(X), v(Z), t))));
        case WIDE_SET -> new Lang.Bag(names.stream().map(Build::v).collect(Collectors.toSet()));
      };
    }

    private static Lang nest(int size, UnaryOperator<Lang> around) {
      return Stream.iterate(v(X), around).skip(size).findFirst().orElseThrow();
    }
  }

  /** What writing, reading and the digest allocate. Settling the input is not counted. */
  private static long[] costs(Lang term) throws Exception {
    byte[] bytes = JSON.writeValueAsBytes(term);
    return new long[] {
      allocation(() -> JSON.writeValueAsBytes(term)),
      allocation(() -> JSON.readValue(bytes, Lang.class)),
      allocation(() -> Terms.digest(term))
    };
  }

  @ParameterizedTest
  @EnumSource
  void tenTimesTheSizeAllocatesAtMostFifteenTimesAsMuch(Shape shape) throws Exception {
    roundTrip(shape.of(100));
    long[] few = costs(shape.of(500));
    long[] many = costs(shape.of(5000));
    for (int i = 0; i < few.length; i++) {
      assertTrue(
          many[i] <= 15 * few[i],
          () -> Arrays.toString(few) + ", and then " + Arrays.toString(many));
    }
  }
}
