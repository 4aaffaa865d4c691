package misc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.hooks.Case;
import dev.unbound.hooks.Derived;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What the processor tells the core about each component. */
public class Roles {
  record Position(Path file, int line, Position includedFrom, byte[] digest, @Opaque Object data) {}

  record Box<T>(T value) {}

  record Label<T>(String text, Class<T> type) {}

  static final class Symbol {
    static Name<?> shared;
    List<String> path;
  }

  sealed interface Literal<T> {
    record Text(String text) implements Literal<String> {}

    record Other<T>(T value) implements Literal<T> {}
  }

  @Syntax
  sealed interface Tree {
    enum Empty implements Tree {
      EMPTY
    }
  }

  @Syntax
  record Def(Name<Tree> name, Embed<Tree> value) {}

  @Syntax
  record Leaves(
      Integer boxed,
      Thread.State constant,
      BigDecimal decimal,
      Instant instant,
      UUID id,
      Class<?> type,
      List<String> strings,
      Pair<String, Integer> pair,
      Map<String, Set<Position>> map,
      Box<String> box,
      Label<Tree> phantom,
      Symbol symbol,
      Literal<Long> literal,
      Ignore<Position> position,
      Ignore<ArrayList<String>> comments,
      Ignore<Thread> thread,
      @Opaque Tree tree) {}

  @Syntax
  record Terms<T>(
      Name<?> name,
      Tree tree,
      Tree.Empty constant,
      Leaves leaves,
      Ignore<List<Tree>> ignored,
      Bind<Def, T> bind,
      Bind<Pair<Set<String>, Name<Tree>>, Tree> setOfLeavesInPattern) {
    @Override
    public final String toString() {
      return "terms";
    }
  }

  @Syntax
  record Unchecked<T>(
      T value,
      List<T> values,
      Embed<Tree> embed,
      Def def,
      Ignore<Object> object,
      Ignore<?> unknown,
      Ignore<Supplier<String>> open) {}

  private static Case describe(Class<?> type) throws ClassNotFoundException {
    Class<?> code = Class.forName(Derived.nameFor(type.getName()), true, type.getClassLoader());
    return Derived.registeredBy(code).cases().get(0);
  }

  @Test
  void roles() throws ClassNotFoundException {
    assertEquals(new Case(Leaves.class, "-".repeat(17), null, false), describe(Leaves.class));
    assertEquals(new Case(Terms.class, "t".repeat(7), null, true), describe(Terms.class));
    assertEquals(new Case(Unchecked.class, "u".repeat(7), null, false), describe(Unchecked.class));
  }

  /** The core looks at the leaves again when it first meets the record. */
  @Test
  void theCoreAgreesThatTheseAreLeaves() throws ReflectiveOperationException {
    Object leaves = Leaves.class.getDeclaredConstructors()[0].newInstance(new Object[17]);
    assertEquals(Set.of(), dev.unbound.Terms.freeNames(leaves));
  }
}
