package dev.unbound.jqwik;

import dev.unbound.Name;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** The random choices that drawing a term and deriving one share. */
final class Chance {
  private Chance() {}

  static <E> E oneOf(List<E> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  /** An index by weight, given the running totals of the weights. */
  static int index(double[] upTo, Random random) {
    double total = upTo[upTo.length - 1];
    double point = random.nextDouble() * total;
    int index = 0;
    while (upTo[index] <= point && upTo[index] < total) {
      index++;
    }
    return index;
  }

  /** Removes one by weight. */
  static <E> E take(List<E> options, ToDoubleFunction<E> weight, Random random) {
    double[] upTo = new double[options.size()];
    double total = 0;
    for (int i = 0; i < upTo.length; i++) {
      total += weight.applyAsDouble(options.get(i));
      upTo[i] = total;
    }
    return options.remove(index(upTo, random));
  }

  /** The text of a new binder, which often shadows one in scope. */
  static String text(Grammar grammar, List<Name<?>> bound, Random random) {
    return !bound.isEmpty() && random.nextInt(3) == 0
        ? oneOf(bound, random).text()
        : oneOf(grammar.texts, random);
  }
}
