package dev.unbound.internal.name;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.unbound.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NameMapTest {
  private static final List<Name<?>> NAMES =
      IntStream.range(0, 600)
          .<Name<?>>mapToObj(
              i ->
                  i % 3 == 0
                      ? Names.bound(~((long) i % 2 << 32 | i / 6))
                      : Name.fresh(Object.class, "n"))
          .toList();

  private static void assertHolds(Map<Name<?>, Integer> expected, NameMap<Integer> map) {
    assertEquals(expected.size(), map.size());
    assertEquals(expected.size(), map.keys().size());
    assertEquals(expected.keySet(), Set.copyOf(map.keys()));
    NAMES.forEach(name -> assertEquals(expected.get(name), map.get(name)));
  }

  @Test
  void everyVersionStaysAsItWas() {
    Random random = new Random(1);
    List<Map<Name<?>, Integer>> models = new ArrayList<>(List.of(Map.of()));
    List<LazyMap<Integer>> maps = new ArrayList<>(List.of(LazyMap.of(NameMap.empty())));
    for (int version = 1; version < 200; version++) {
      int from = Math.max(0, version - 1 - random.nextInt(3));
      Map<Name<?>, Integer> model = new HashMap<>(models.get(from));
      List<Consumer<NameMap.Editor<Integer>>> edits = new ArrayList<>();
      for (int i = random.nextInt(60); i > 0; i--) {
        Name<?> name = NAMES.get(random.nextInt(NAMES.size()));
        int value = i;
        if (random.nextInt(200) > version) {
          model.put(name, value);
          edits.add(editor -> editor.put(name, value));
        } else {
          Integer old = model.remove(name);
          edits.add(editor -> assertEquals(old, editor.remove(name)));
        }
      }
      models.add(model);
      maps.add(maps.get(from).with(editor -> edits.forEach(edit -> edit.accept(editor))));
    }
    for (int i = 0; i < maps.size(); i++) {
      int version = i * 77 % maps.size();
      assertHolds(models.get(version), maps.get(version).get());
    }
  }

  @Test
  void aChangeThatWasPutOffIsMadeOnce() {
    int[] runs = {0};
    LazyMap<Integer> first = LazyMap.of(NameMap.<Integer>empty()).with(editor -> runs[0]++);
    LazyMap<Integer> second = first.with(editor -> runs[0]++);
    assertEquals(0, runs[0]);
    assertSame(second.get(), second.get());
    assertEquals(0, first.get().size());
    assertEquals(2, runs[0]);
  }
}
