package dev.unbound.benchmarks.passes;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Makes one test for each pass and shape. */
final class Cells {
  private Cells() {}

  static Stream<DynamicTest> each(BiConsumer<Pass, Shape> check) {
    return Stream.of(Pass.values())
        .flatMap(
            pass ->
                Stream.of(Shape.values())
                    .map(shape -> dynamicTest(pass + " " + shape, () -> run(check, pass, shape))));
  }

  private static void run(BiConsumer<Pass, Shape> check, Pass pass, Shape shape) throws Throwable {
    try {
      LargeStack.call(
          () -> {
            check.accept(pass, shape);
            return true;
          });
    } catch (CompletionException wrapped) {
      throw wrapped.getCause();
    }
  }
}
