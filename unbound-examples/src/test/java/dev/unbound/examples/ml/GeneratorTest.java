package dev.unbound.examples.ml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.unbound.Terms;
import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Fuel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  @ParameterizedTest
  @EnumSource(Generator.Shape.class)
  void twentyThousandBindingsGoThroughEveryStage(Generator.Shape shape) {
    String source = Generator.program(shape, 20_000);
    assertEquals(20_002, source.lines().count(), "the prelude, the definitions and the body");
    Pipeline.Result result = Pipeline.run(source);
    assertEquals("int", result.type());
    assertEquals("411", result.value());
  }

  @Test
  void everyPassHasWorkAndKeepsTheValue() {
    Expr program = Programs.parse(Generator.program(Generator.Shape.SEQUENTIAL, 105));
    String value = Evaluator.run(program, Fuel.standard());
    for (Pass pass : Pass.values()) {
      Expr next = pass.apply(program);
      assertFalse(Terms.alphaEquals(program, next), pass.title);
      assertEquals(List.of("int", value), Cli.runOn(Printer.print(next), "ml").lines());
      program = next;
    }
  }
}
