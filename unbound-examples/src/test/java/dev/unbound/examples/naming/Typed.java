package dev.unbound.examples.naming;

import static dev.unbound.examples.common.Sources.binding;
import static dev.unbound.examples.common.Sources.form;
import static dev.unbound.examples.common.Sources.named;
import static dev.unbound.examples.common.Sources.use;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.examples.common.Sources;
import dev.unbound.jqwik.Rules.Step;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * A simply typed fragment of the language, for the generator. A random untyped term nearly always
 * adds a function or calls a number; one of these can only succeed or misuse a name.
 */
final class Typed {
  @Syntax
  sealed interface Kind {}

  record Whole() implements Kind {}

  /** Gives a number. */
  record Num() implements Kind {}

  /** Gives the name of a number. */
  record Ref() implements Kind {}

  /** Gives a function on numbers. */
  record Fun() implements Kind {}

  /** Of a name that holds the name of a number. */
  record Alias() implements Kind {}

  private static final Kind NUM = new Num();
  private static final Kind REF = new Ref();
  private static final Kind FUN = new Fun();
  private static final Kind ALIAS = new Alias();

  private static final String HEAP = "heap x = 1, y = 2, p = x, f = \\n. *n + *y; free n in ";
  private static final List<Pair<Name<String>, Kind>> CELLS =
      List.of(named("x", REF), named("y", REF), named("p", ALIAS), named("f", FUN));

  private Typed() {}

  /** Three terms that share a heap, with the constructs of section 3.5 at this weight. */
  static Arbitrary<String> programs(int extensions) {
    String whole = extensions == 0 ? "let s = (%s) + (%s) in %s" : "let s = %s || t = %s in %s";
    String let = "let %s = %3$s in %2$s";
    String both = "let %s = %4$s || %2$s = %5$s in %3$s";
    String affine = "(\\affine %s. %s) %s";
    String usedUp = "(\\affine %1$s. *%1$s + %2$s) %3$s";
    return Sources.of(Kind.class, Whole.class)
        .rule(1, Whole.class, (s, k) -> program(s, whole))
        .rule(2, Num.class, (s, k) -> "" + s.draw(Arbitraries.bytes()))
        .rule(2, Num.class, form("%s + %s", NUM, NUM))
        .rule(2, Num.class, form("*%s", REF))
        .rule(5, Num.class, form("%s; free %s", NUM, REF))
        .rule(1, Num.class, form("%s%s", FUN, NUM))
        .rule(1, Num.class, binding(let, List.of(ALIAS), NUM, List.of(REF)))
        .rule(1, Num.class, binding(let, List.of(FUN), NUM, List.of(FUN)))
        .rule(extensions, Num.class, binding(both, List.of(REF, REF), NUM, List.of(NUM, NUM)))
        .rule(extensions, Num.class, binding(affine, List.of(REF), NUM, List.of(NUM)))
        .rule(extensions, Num.class, binding(usedUp, List.of(REF), NUM, List.of(NUM)))
        .rule(2, Ref.class, (s, k) -> use(s, REF))
        .rule(1, Ref.class, (s, k) -> "*" + use(s, ALIAS))
        .rule(1, Ref.class, binding("(\\%s. %s) %s", List.of(REF), REF, List.of(NUM)))
        .rule(1, Fun.class, (s, k) -> "*" + use(s, FUN))
        .rule(1, Fun.class, binding("\\%s. %s", List.of(REF), NUM, List.of()))
        .rule(1, Fun.class, binding(let, List.of(REF), FUN, List.of(NUM)))
        .withMaxSize(36)
        .terms();
  }

  private static String program(Step<Kind, String> s, String format) {
    Kind result = s.draw(Arbitraries.of(NUM, NUM, REF, FUN));
    return HEAP
        + format.formatted(s.under(CELLS, NUM), s.under(CELLS, NUM), s.under(CELLS, result));
  }
}
