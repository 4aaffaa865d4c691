package dev.unbound.examples.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes large programs with work for every pass, and with uses both near and far. */
public final class Generator {
  /** How the definitions are joined. The two shapes of one size have the same value. */
  public enum Shape {
    /** A {@code let} for each definition. */
    NESTED,
    /** One {@code let*}. */
    SEQUENTIAL
  }

  /**
   * One round of definitions. {@code #} is the round's number, NEAR is the result of the round
   * before, and each FAR is that of any earlier round.
   */
  private static final List<String> ROUND =
      List.of(
          "k# = 2 * 3 + 1",
          "alias# = FAR",
          "add# = fn n => n + NEAR",
          "pick# = fn a b => if FAR < alias# then a else b",
          "sum# = wrap (add# k# + alias# * (5 - 3))",
          "spare# = NEAR * FAR",
          "unused# = [spare#, FAR]",
          "pair# = pick# (sum#, [FAR]) (NEAR, [])",
          "step# = case pair# of (a, b :: _) => a + b | (a, _) => pick# a k#",
          "x# = wrap (if 1 < 2 then sum# + step# else 0)");

  /** Keeps the numbers small, so that the cost of arithmetic does not grow with the program. */
  private static final String PRELUDE =
      "letrec wrap = fn n => if n < 1009 then n else wrap (n - 1009) and x0 = 1 in\n";

  private Generator() {}

  /**
   * A program of type {@code int} with this many definitions, after a prelude of two. The same
   * arguments always give the same text.
   *
   * @throws IllegalArgumentException if {@code bindings} is less than one
   */
  public static String program(Shape shape, int bindings) {
    if (bindings < 1) {
      throw new IllegalArgumentException(
          "Expected at least one binding, but got " + bindings + ".");
    }
    Random random = new Random(1);
    List<String> definitions = new ArrayList<>();
    for (int i = 0; i < bindings; i++) {
      int round = i / ROUND.size() + 1;
      definitions.add(
          ROUND
              .get(i % ROUND.size())
              .replace("#", Integer.toString(round))
              .replace("NEAR", "x" + (round - 1))
              .replace("FAR", "x" + random.nextInt(round)));
    }
    String lets =
        switch (shape) {
          case NESTED -> "let " + String.join(" in\nlet ", definitions);
          case SEQUENTIAL -> "let* " + String.join(";\n", definitions);
        };
    return PRELUDE + lets + " in\nx" + bindings / ROUND.size() + "\n";
  }
}
