package dev.unbound.jackson;

import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.MAPPERS;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.assertRefused;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A file of one version of a language, read as others. */
@SuppressWarnings("SameNameButDifferent") // The versions must have the same simple names.
class ChangedSyntaxTest {
  interface Old {
    @Syntax
    sealed interface Expr {
      @Variable
      record Var(Name<Expr> name) implements Expr {}

      record Let(Bind<Def, Expr> scope) implements Expr {}

      record Call(String op, Expr left, Expr right) implements Expr {}

      enum Constant implements Expr {
        YES,
        NO
      }
    }

    @Syntax
    record Def(Name<Expr> name, Name<Expr> other, Embed<Expr> value) {}
  }

  /** With the cases, components and constants in other orders, and one more of each kind. */
  interface Reordered {
    @Syntax
    sealed interface Expr {
      enum Constant implements Expr {
        MAYBE,
        NO,
        YES
      }

      record Added(Expr body) implements Expr {}

      record Call(Expr right, Expr left, String op) implements Expr {}

      record Let(Bind<Def, Expr> scope) implements Expr {}

      @Variable
      record Var(Name<Expr> name) implements Expr {}
    }

    @Syntax
    record Def(Embed<Expr> value, Name<Expr> other, Name<Expr> name) {}
  }

  interface Grown {
    @Syntax
    record Call(String op, Old.Expr left, Old.Expr right, int line) {}
  }

  interface Shrunk {
    @Syntax
    record Call(String op, Old.Expr left) {}
  }

  interface Retyped {
    @Syntax
    record Call(int op, Old.Expr left, Old.Expr right) {}
  }

  private static final Old.Expr CALL =
      new Old.Expr.Call("f", Old.Expr.Constant.YES, Old.Expr.Constant.NO);

  @Test
  void reorderingAndAddingKeepOldFilesReadable() throws IOException {
    Name<Old.Expr> x = Name.of(Old.Expr.class, "x");
    Name<Old.Expr> y = Name.of(Old.Expr.class, "y");
    Old.Expr old =
        new Old.Expr.Let(
            Bind.of(
                new Old.Def(x, y, new Embed<>(new Old.Expr.Var(x))),
                new Old.Expr.Call("f", new Old.Expr.Var(x), Old.Expr.Constant.YES)));
    Name<Reordered.Expr> a = Name.of(Reordered.Expr.class, "x");
    Name<Reordered.Expr> b = Name.of(Reordered.Expr.class, "y");
    Reordered.Expr expected =
        new Reordered.Expr.Let(
            Bind.of(
                new Reordered.Def(new Embed<>(new Reordered.Expr.Var(a)), b, a),
                new Reordered.Expr.Call(
                    Reordered.Expr.Constant.YES, new Reordered.Expr.Var(a), "f")));
    for (ObjectMapper mapper : MAPPERS) {
      assertEquals(expected, mapper.readValue(mapper.writeValueAsBytes(old), Reordered.Expr.class));
    }
  }

  private static void assertUnreadable(Object term, Class<?> as, String... words) {
    for (ObjectMapper mapper : MAPPERS) {
      assertRefused(() -> mapper.readValue(mapper.writeValueAsBytes(term), as), words);
    }
  }

  @Test
  void anUnknownCaseOrConstantIsNamed() {
    Reordered.Expr maybe = Reordered.Expr.Constant.MAYBE;
    assertUnreadable(
        new Reordered.Expr.Added(maybe), Old.Expr.class, "nodes[1]", "\"Added\" is unknown", "Let");
    assertUnreadable(maybe, Old.Expr.class, "nodes[0]", "\"MAYBE\" is unknown");
  }

  @Test
  void soIsAMissingOrAnExtraComponent() {
    assertUnreadable(CALL, Grown.Call.class, "nodes[2]", "\"line\" of Call is missing");
    assertUnreadable(CALL, Shrunk.Call.class, "nodes[2]", "unknown component \"right\" in Call");
  }

  @Test
  void aLenientMapperDoesNotDropAComponentEither() {
    ObjectMapper lenient = JSON.copy().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    assertRefused(
        () -> lenient.readValue(JSON.writeValueAsBytes(CALL), Shrunk.Call.class), "right");
  }

  @Test
  void aLeafOfAnotherTypeIsPlaced() {
    assertUnreadable(CALL, Retyped.Call.class, "nodes[2].op", "`int`");
  }

  @Test
  void otherSyntaxWithTheSameCasesIsToldByItsSort() {
    assertUnreadable(v(X), Old.Expr.class, "nodes[0].name", "Name<Expr>", "\"Lang\"");
  }
}
