package dev.unbound.compatibility.driver;

import java.util.ArrayList;
import java.util.List;

/** What the operations of one run share, and its transcript. */
final class Run {
  final Dice dice;
  final Names names;
  final Pool pool;
  final Generator generator;
  private final List<String> lines = new ArrayList<>();
  private int step;

  Run(long seed) {
    dice = new Dice(seed);
    names = new Names(dice);
    pool = new Pool(dice);
    generator = new Generator(dice, names, pool);
  }

  /** Records what an operation gave, as a line with tabs between step, operation and result. */
  void note(String operation, Object result) {
    lines.add(step + "\t" + operation + "\t" + result);
  }

  /** Records an operation whose result must stay unobserved. */
  void note(String operation) {
    note(operation, "");
  }

  Picture picture(Object value) {
    return Picture.of(names, value);
  }

  void nextStep() {
    step++;
  }

  List<String> transcript() {
    return List.copyOf(lines);
  }
}
