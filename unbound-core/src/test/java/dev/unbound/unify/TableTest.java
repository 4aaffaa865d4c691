package dev.unbound.unify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void everyVersionStaysAsItWas() {
    Random random = new Random(1);
    // "Aa" and "BB" have one hash.
    List<Name<?>> names =
        new ArrayList<>(List.of(Name.of(Term.class, "Aa"), Name.of(Term.class, "BB")));
    Stream.generate(Problems.P::fresh).limit(150).forEach(names::add);
    List<Table<Integer>> tables = new ArrayList<>(List.of(new Table<>()));
    List<Map<Name<?>, Integer>> maps = new ArrayList<>(List.of(Map.of()));
    for (int step = 0; step < 1500; step++) {
      int from = random.nextInt(30) == 0 ? random.nextInt(tables.size()) : tables.size() - 1;
      Name<?> name = names.get(random.nextInt(random.nextInt(4) == 0 ? 2 : names.size()));
      tables.add(tables.get(from).with(name, step));
      maps.add(new HashMap<>(maps.get(from)));
      maps.get(step + 1).put(name, step);
    }
    for (int i = 0; i < tables.size(); i++) {
      for (Name<?> name : names) {
        assertEquals(maps.get(i).get(name), tables.get(i).get(name));
      }
    }
  }
}
