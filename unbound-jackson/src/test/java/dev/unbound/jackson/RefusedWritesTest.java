package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.ONE;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.assertRefused;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.unbound.Adapter;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What could not be read again is not written. */
class RefusedWritesTest {
  @Syntax
  sealed interface Clash {
    record Same() implements Clash {}

    record Other() implements Clash {}

    sealed interface Inner extends Clash {
      record Same() implements Inner {}
    }
  }

  @Test
  void twoCasesOfOneTypeWithOneSimpleName() throws IOException {
    assertRefused(() -> JSON.writeValueAsBytes(new Clash.Same()), "Clash$Same", "Clash$Inner$Same");
    assertEquals(new Clash.Other(), roundTrip(new Clash.Other(), Clash.class));
  }

  static final class Label {}

  @Test
  void aSortThatWouldBeTakenForAnother() {
    Name<Label> mine = Name.of(Label.class, "l");
    Lang hide = new Lang.Hide(Bind.of(mine, new Pair<>(mine, ONE)));
    assertRefused(() -> JSON.writeValueAsBytes(hide), "RefusedWritesTest$Label", "Lang$Label");
    var both = new Pair<>(mine, Name.of(Lang.Label.class, "l"));
    assertRefused(() -> JSON.writeValueAsBytes(both), "RefusedWritesTest$Label", "Lang$Label");
  }

  @Syntax
  record Vague(@Opaque Object any, Ignore<List<?>> some, @Opaque Collection<String> many) {}

  @Test
  void aComponentWhoseTypeDoesNotSayWhatItHolds() throws IOException {
    assertRefused(() -> JSON.writeValueAsBytes(new Vague(1L, null, null)), "any", "Object");
    assertRefused(
        () -> JSON.writeValueAsBytes(new Vague(null, new Ignore<>(List.of(1)), null)), "some");
    assertRefused(() -> JSON.writeValueAsBytes(new Vague(null, null, Set.of("a"))), "many", "Set");
    roundTrip(new Vague(null, null, null), Vague.class);
  }

  /** A class with one child, and a label if it has a number. */
  abstract static class Cell {
    final Object child;
    final Integer number;

    Cell(Object child, Integer number) {
      this.child = child;
      this.number = number;
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Cell cell && child.equals(cell.child);
    }

    @Override
    public final int hashCode() {
      return child.hashCode();
    }
  }

  static final class Unmade extends Cell {
    Unmade(Object child) {
      super(child, null);
    }
  }

  static final class Untyped extends Cell {
    Untyped(Object child, Integer number) {
      super(child, number);
    }
  }

  static final class Typed extends Cell {
    Typed(Object child) {
      super(child, null);
    }
  }

  abstract static class Cells<C extends Cell> implements Adapter<C> {
    @Override
    public List<?> children(C cell) {
      return List.of(cell.child);
    }

    @Override
    public Object label(C cell) {
      return cell.number;
    }

    @Override
    public C rebuild(C original, List<?> children) {
      return create(original.number, children);
    }
  }

  static final class UnmadeCells extends Cells<Unmade> {
    @Override
    public Unmade rebuild(Unmade original, List<?> children) {
      return new Unmade(children.get(0));
    }
  }

  static final class UntypedCells extends Cells<Untyped> {
    @Override
    public Untyped create(Object label, List<?> children) {
      return new Untyped(children.get(0), (Integer) label);
    }
  }

  static final class TypedCells extends Cells<Typed> {
    @Override
    public Typed create(Object label, List<?> children) {
      return new Typed(children.get(0));
    }

    @Override
    public Type childType(int index) {
      return new TypeReference<Bind<Name<Lang>, Lang>>() {}.getType();
    }
  }

  @Syntax(adapters = {UnmadeCells.class, UntypedCells.class, TypedCells.class})
  record Adapting(Unmade unmade, Untyped untyped, Typed typed) {}

  @Test
  void anAdaptedClassThatItsAdapterCouldNotMake() throws IOException {
    Bind<Name<Lang>, Lang> bind = Bind.of(X, v(X));
    assertRefused(
        () -> JSON.writeValueAsBytes(new Adapting(new Unmade(ONE), null, null)),
        "Unmade",
        "Adapter.create");
    assertRefused(
        () -> JSON.writeValueAsBytes(new Adapting(null, new Untyped(ONE, 1), null)), "labelType");
    assertRefused(
        () -> JSON.writeValueAsBytes(new Adapting(null, new Untyped(bind, null), null)),
        "childType");
    roundTrip(new Adapting(null, null, new Typed(bind)), Adapting.class);
  }

  record Hiding(Name<Lang> name) {}

  @Test
  void aLeafThatHidesNames() {
    assertRefused(() -> JSON.writeValueAsBytes(new Lang.Box<>(new Hiding(X))), "Hiding", "@Syntax");
  }

  @Test
  void nothingOfARefusedTermIsWritten() {
    StringWriter out = new StringWriter();
    assertRefused(() -> JSON.writeValue(out, new Pair<>(ONE, new Clash.Same())));
    assertEquals("", out.toString());
  }
}
