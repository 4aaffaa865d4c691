package dev.unbound.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordShapeTest {
  @Syntax
  sealed interface Outer {
    @Variable
    record Use(Name<Outer> name) implements Outer {}

    record Literal(int value) implements Outer {}

    record Nested(Outer first, int line) implements Outer {}

    /** A sort of its own, whose values are also values of the outer sort. */
    sealed interface Inner extends Outer {}

    @Variable
    record InnerUse(Name<Inner> name) implements Inner {}
  }

  @Syntax
  sealed interface Typed {
    @Variable
    record Use(Outer type, Name<Typed> name) implements Typed {}
  }

  @Syntax
  sealed interface Placed {
    @Variable
    record Use(Name<Placed> name, int line) implements Placed {}
  }

  @Syntax
  record Generic<T>(T value) {}

  private static final Name<Outer> X = Name.of(Outer.class, "x");

  /** Made anew, and not taken from the cache. */
  private static List<Boolean> traits(Class<?> type) {
    RecordShape shape = GeneratedCode.recordShape(type);
    assertEquals(type, shape.family);
    return List.of(shape.isFlat(), shape.annotated, shape.hasUncheckedParts());
  }

  @Test
  void traitsFollowFromTheComponents() {
    assertEquals(List.of(true, false, false), traits(Outer.Use.class));
    assertEquals(List.of(true, false, false), traits(Outer.Literal.class));
    assertEquals(List.of(false, false, false), traits(Outer.Nested.class));
    assertEquals(List.of(false, true, false), traits(Typed.Use.class));
    assertEquals(List.of(false, false, true), traits(Generic.class));
  }

  @Test
  void onlyAVariableThatIsNothingButANameIsShared() {
    RecordShape plain = GeneratedCode.recordShape(Outer.Use.class);
    Object shared = plain.sharedVariable(new Outer.Use(X.fresh()), 0, X);
    assertEquals(new Outer.Use(X), shared);
    assertSame(shared, plain.sharedVariable(new Outer.Use(X), 0, X));
    assertSame(X, plain.sharedVariable(shared, 128, X));
    Name<Placed> p = Name.of(Placed.class, "p");
    assertSame(
        p, GeneratedCode.recordShape(Placed.Use.class).sharedVariable(new Placed.Use(p, 1), 0, p));
  }

  @Test
  void aVariableOfAnInnerSortStaysOneWhenItReplacesAnOuterOne() {
    Outer value = new Outer.InnerUse(Name.of(Outer.Inner.class, "i"));
    Name<Outer> y = X.fresh();
    assertEquals(Bind.of(y, value), Terms.subst(X, value, Bind.of(y, new Outer.Use(X))));
    assertEquals(2, GeneratedCode.variableCases(Outer.InnerUse.class).count());
    assertEquals(1, GeneratedCode.variableCases(Outer.Use.class).count());
  }
}
