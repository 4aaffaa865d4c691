package dev.unbound.benchmarks.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Generates one closed letrec of functions. Each returns a number, got from its predecessor, and a
 * lambda that is never called. That mentions an earlier function and, one time in three, the next,
 * which makes a cycle.
 */
final class RecursiveGroup {
  private RecursiveGroup() {}

  static Plain of(Shape shape, int size) {
    Random random = new Random(1);
    List<Plain.Var> names =
        Stream.generate(() -> new Plain.Var(Symbol.fresh())).limit(size).toList();
    List<Plain.Def> defs = new ArrayList<>();
    defs.add(new Plain.Def(names.get(0).name(), LetChain.lambda(y -> pair(y, y))));
    for (int i = 1; i < size; i++) {
      Plain other = names.get(shape.pick(i, random));
      Plain partner = i + 1 < size && random.nextInt(3) == 0 ? names.get(i + 1) : other;
      Plain later = LetChain.lambda(z -> call(other, call(partner, z)));
      Plain previous = names.get(i - 1);
      Plain function = LetChain.lambda(y -> pair(new Plain.Add(call(previous, y), y), later));
      defs.add(new Plain.Def(names.get(i).name(), function));
    }
    Plain one = new Plain.Lit(1);
    return new Plain.LetRec(
        defs,
        shape == Shape.TUPLE
            ? new Plain.Tuple(names.stream().map(name -> call(name, one)).toList())
            : call(names.get(size - 1), one));
  }

  private static Plain pair(Plain first, Plain second) {
    return new Plain.Tuple(List.of(first, second));
  }

  private static Plain call(Plain function, Plain argument) {
    return new Plain.Project(new Plain.App(function, argument), 0);
  }
}
