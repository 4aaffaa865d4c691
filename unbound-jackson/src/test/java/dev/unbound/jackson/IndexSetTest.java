package dev.unbound.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class IndexSetTest {
  @Test
  void agreesWithASortedSet() {
    Random random = new Random(9);
    Budget budget = new Budget(1_000_000);
    for (int range : List.of(100, 2000, Integer.MAX_VALUE)) {
      List<IndexSet> sets = new ArrayList<>(List.of(IndexSet.EMPTY));
      List<TreeSet<Integer>> models = new ArrayList<>(List.of(new TreeSet<>()));
      for (int step = 0; step < 1500; step++) {
        int a = random.nextInt(sets.size());
        int b = random.nextInt(sets.size());
        TreeSet<Integer> model = new TreeSet<>(models.get(a));
        int index = random.nextInt(range);
        IndexSet set;
        if (step % 3 == 0) {
          set = sets.get(a).union(sets.get(b), budget);
          model.addAll(models.get(b));
        } else if (step % 6 == 1) {
          index = Objects.requireNonNullElse(model.ceiling(index), index);
          set = sets.get(a).without(index);
          model.remove(index);
        } else {
          set = sets.get(a).union(IndexSet.of(index), budget);
          model.add(index);
        }
        List<Integer> listed = new ArrayList<>();
        set.forEach(listed::add);
        assertEquals(List.copyOf(model), listed);
        assertEquals(model.size(), set.size);
        assertEquals(model.contains(index), set.contains(index));
        assertEquals(model.isEmpty() ? Integer.MAX_VALUE : model.first(), set.least());
        sets.add(set);
        models.add(model);
      }
    }
  }
}
