package dev.unbound.jqwik;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Patterns;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.Shift;
import dev.unbound.Syntax;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import net.jqwik.api.Example;

/** An embedded term refers to every binder that it may see, and to no other. */
class VisibilityTest {
  @Syntax
  record Entry(Name<Type> name, Embed<Name<Type>> use) {}

  @Syntax
  record Shifted(Name<Type> name, Shift<Embed<Name<Type>>> use) {}

  @Syntax
  record Parallel(Bind<Pair<Entry, Entry>, Boolean> scope) {}

  @Syntax
  record Sequential(Bind<Rebind<Entry, Entry>, Boolean> scope) {}

  @Syntax
  record Recursive(TRec<Pair<Entry, Entry>> scope) {}

  @Syntax
  record Chained(Bind<Telescope<Entry>, Boolean> scope) {}

  @Syntax
  record LeavesTheRec(Bind<Rebind<Entry, Rec<Shifted>>, Boolean> scope) {}

  @Syntax
  record LeavesTheTelescope(Bind<Telescope<Shifted>, Boolean> scope) {}

  /** Each "i>j" says that the i-th entry used the j-th binder. */
  private static <T> Set<String> uses(Class<T> type, Function<T, Object> open) {
    Set<String> found = new TreeSet<>();
    for (T term : Samples.of(SyntaxArbitraries.of(type).withMaxSize(4), 150, 1)) {
      Object pattern = open.apply(term);
      List<Name<?>> binders = Patterns.binders(pattern);
      List<Name<?>> used = new ArrayList<>();
      addUses(pattern, used);
      for (int i = 0; i < used.size(); i++) {
        if (binders.contains(used.get(i))) {
          found.add(i + ">" + binders.indexOf(used.get(i)));
        }
      }
    }
    return found;
  }

  private static void addUses(Object pattern, List<Name<?>> used) {
    if (pattern instanceof Entry entry) {
      used.add(entry.use().term());
    } else if (pattern instanceof Shifted shifted) {
      used.add(shifted.use().embed().term());
    } else if (pattern instanceof Pair<?, ?> pair) {
      List.of(pair.first(), pair.second()).forEach(part -> addUses(part, used));
    } else if (pattern instanceof Rebind<?, ?> rebind) {
      List.of(rebind.first(), rebind.rest()).forEach(part -> addUses(part, used));
    } else if (pattern instanceof Telescope<?> telescope) {
      telescope.entries().forEach(part -> addUses(part, used));
    } else {
      addUses(((Rec<?>) pattern).pattern(), used);
    }
  }

  @Example
  void eachCombinatorGrantsItsOwnBinders() {
    assertEquals(Set.of(), uses(Parallel.class, t -> t.scope().unbind().pattern()));
    assertEquals(Set.of("1>0"), uses(Sequential.class, t -> t.scope().unbind().pattern()));
    assertEquals(
        Set.of("0>0", "0>1", "1>0", "1>1"), uses(Recursive.class, t -> t.scope().unbind()));
    assertEquals(
        Set.of("1>0", "2>0", "2>1"), uses(Chained.class, t -> t.scope().unbind().pattern()));
  }

  @Example
  void aShiftLeavesOneScope() {
    assertEquals(Set.of("1>0"), uses(LeavesTheRec.class, t -> t.scope().unbind().pattern()));
    assertEquals(Set.of(), uses(LeavesTheTelescope.class, t -> t.scope().unbind().pattern()));
  }
}
