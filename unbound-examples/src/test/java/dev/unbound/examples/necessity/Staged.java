package dev.unbound.examples.necessity;

import static dev.unbound.examples.common.Sources.binding;
import static dev.unbound.examples.common.Sources.form;
import static dev.unbound.examples.common.Sources.named;
import static dev.unbound.examples.common.Sources.use;

import dev.unbound.Syntax;
import dev.unbound.examples.common.Sources;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * Programs for the generator whose shapes fit: numbers are added, and code is unboxed. Nothing
 * keeps their stages or supports right, so the checker has many to refuse and many to accept.
 */
final class Staged {
  @Syntax
  sealed interface Kind {}

  record Whole() implements Kind {}

  /** Has type {@code int}. */
  record Num() implements Kind {}

  /** Has type {@code box int[...]}. */
  record Code() implements Kind {}

  /** Of an expression variable. */
  record Unboxed() implements Kind {}

  /** Of a name that {@code new} declares. */
  record Declared() implements Kind {}

  private static final Kind NUM = new Num();
  private static final Kind CODE = new Code();
  private static final Kind UNBOXED = new Unboxed();
  private static final Kind NAME = new Declared();

  private static final String UNBOX = "let box %s = %3$s in %2$s";
  private static final String SPLIT = "case %4$s of box ([%1$s] + [%2$s]) => %3$s else %5$s";

  /** Calls a function that is polymorphic in the support of its argument. */
  private static final String GENERIC = "(/\\P. \\%s:box int[P]. %s) [NAME] %s";

  /** Takes the body of a redex, with a name for its parameter. */
  private static final String INSPECT =
      "case (%s) of box ((\\V:int. [B V]) ([A] : int)) => B @ %s else (%s)";

  private Staged() {}

  /** Source texts. Their result is abstracted over two names, so it may be open in those. */
  static Arbitrary<String> programs() {
    return Sources.of(Kind.class, Whole.class)
        .rule(1, Whole.class, (s, k) -> s.under(List.of(named("X", NAME), named("Y", NAME)), CODE))
        .rule(2, Num.class, (s, k) -> "" + s.draw(Arbitraries.bytes()))
        .rule(1, Num.class, (s, k) -> use(s, NUM))
        .rule(4, Num.class, (s, k) -> use(s, UNBOXED))
        .rule(1, Num.class, (s, k) -> use(s, NAME))
        .rule(2, Num.class, form("%s + %s", NUM, NUM))
        .rule(
            2,
            Num.class,
            (s, k) -> "{%s = (%s)} (%s)".formatted(use(s, NAME), s.term(NUM), s.term(NUM)))
        .rule(1, Num.class, binding("(\\%s:int. %s) %s", List.of(NUM), NUM, List.of(NUM)))
        .rule(1, Num.class, binding(UNBOX, List.of(UNBOXED), NUM, List.of(CODE)))
        .rule(1, Code.class, (s, k) -> use(s, CODE))
        .rule(3, Code.class, form("box %s", NUM))
        .rule(2, Code.class, binding(UNBOX, List.of(UNBOXED), CODE, List.of(CODE)))
        .rule(1, Code.class, binding("new %s:int in %s", List.of(NAME), CODE, List.of()))
        .rule(
            1,
            Code.class,
            (s, k) -> "(%s. (%s)) @ %s".formatted(use(s, NAME), s.term(CODE), use(s, NAME)))
        .rule(1, Code.class, form("if %s < 0 then %s else %s", NUM, CODE, CODE))
        .rule(
            1,
            Code.class,
            (s, k) ->
                binding(GENERIC.replace("NAME", use(s, NAME)), List.of(CODE), CODE, List.of(CODE))
                    .apply(s, k))
        .rule(1, Code.class, binding(SPLIT, List.of(CODE, CODE), CODE, List.of(CODE, CODE)))
        .rule(1, Code.class, (s, k) -> INSPECT.formatted(s.term(CODE), use(s, NAME), s.term(CODE)))
        .withMaxSize(20)
        .terms()
        .map(code -> "new X:int in new Y:int in X. Y. " + code);
  }
}
