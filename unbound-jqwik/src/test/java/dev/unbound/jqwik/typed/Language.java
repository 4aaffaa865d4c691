package dev.unbound.jqwik.typed;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.jqwik.Hunt;
import dev.unbound.jqwik.Rules;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxArbitrary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/** A language in which to hunt for planted mistakes. */
enum Language {
  STLC(7, 7, 11, 7, 9, 5, 11, 9, 7, 7),
  FSUB(7, 9, 11, 9, 11, 7, 11, 11, 7, 7, 11, 11, 11, 15, 13, 9, 9, 9, 11, 9, 11, 9);

  /** The try that found a mistake, and what the term shrank to. */
  record Catch(int tries, Indexed shrunk) {}

  /** For each mistake that the language can show, the nodes in its smallest counterexample. */
  private final ImmutableList<Integer> smallest;

  Language(Integer... smallest) {
    this.smallest = ImmutableList.copyOf(smallest);
  }

  int smallest(Task task) {
    return smallest.get(List.of(Mistake.values()).indexOf(task.mistake()));
  }

  Rules<?, ?> rules() {
    return this == STLC ? Stlc.RULES : Fsub.RULES;
  }

  List<Task> tasks() {
    return Stream.of(Mistake.values())
        .limit(smallest.size())
        .flatMap(mistake -> Stream.of(new Task(mistake, false), new Task(mistake, true)))
        .toList();
  }

  /** The tasks that 1,000 tries solve. Every term met, shrunk ones too, must have a type. */
  Map<Task, Catch> hunt(List<Task> tasks, long seed) {
    RandomGenerator<?> generator = rules().terms().generator(1000);
    Random random = new Random(seed);
    Map<Task, Catch> caught = new LinkedHashMap<>();
    for (int tries = 1; tries <= 1000 && caught.size() < tasks.size(); tries++) {
      Shrinkable<?> drawn = generator.next(random);
      Indexed term = typed(drawn.value());
      for (Task task : tasks) {
        if (!caught.containsKey(task) && !task.holds(term)) {
          Object shrunk = Hunt.shrink(drawn, other -> assertTrue(task.holds(typed(other))));
          caught.put(task, new Catch(tries, typed(shrunk)));
        }
      }
    }
    return caught;
  }

  /** Its error is not an assertion's, which shrinking would take for a counterexample. */
  private static Indexed typed(Object term) {
    Indexed indexed = Indexed.from(term);
    if (Checker.EMPTY.typeOf(indexed) == null) {
      throw new IllegalStateException("Ill typed: " + term);
    }
    return indexed;
  }

  /** Closed terms that have a type, by the checker and not by the rules. */
  SyntaxArbitrary<?> checked() {
    Class<?> term = this == STLC ? Stlc.Term.class : Fsub.Term.class;
    return SyntaxArbitraries.of(term).closed().withScopedConstraint(term, Language::hasType);
  }

  private static boolean hasType(Object term, List<Object> patterns) {
    Checker checker = Checker.EMPTY;
    List<Name<?>> bound = new ArrayList<>();
    for (Object pattern : patterns) {
      Name<?> name = (Name<?>) ((Pair<?, ?>) pattern).first();
      Indexed type = Indexed.from(((Embed<?>) ((Pair<?, ?>) pattern).second()).term(), bound);
      checker =
          name.sort() == Fsub.Type.class
              ? checker.withTypeVariable(type)
              : checker.withVariable(type);
      bound.add(name);
    }
    return checker.typeOf(Indexed.from(term, bound)) != null;
  }

  /** The size of each task's smallest counterexample, if that is within the limit. */
  Map<Task, Integer> findSmallest(int limit) {
    Map<Task, Integer> sizes = new HashMap<>();
    List<Task> open = new ArrayList<>(tasks());
    Iterator<?> terms = checked().withMaxSize(limit).enumerate().iterator();
    while (!open.isEmpty() && terms.hasNext()) {
      Indexed term = typed(terms.next());
      if (!Reducer.RIGHT.step(term).equals(term)) {
        open.stream().filter(task -> !task.holds(term)).forEach(t -> sizes.put(t, term.size()));
        open.removeAll(sizes.keySet());
      }
    }
    return sizes;
  }
}
