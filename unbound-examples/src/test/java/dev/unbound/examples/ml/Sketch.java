package dev.unbound.examples.ml;

import static dev.unbound.examples.common.Sources.binders;
import static dev.unbound.examples.common.Sources.binding;
import static dev.unbound.examples.common.Sources.form;
import static dev.unbound.examples.common.Sources.use;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.examples.common.Sources;
import dev.unbound.jqwik.Rules.Step;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * The typing rules of a part of ML with three types. Programs can still fail to match, and recurse
 * for ever.
 */
final class Sketch {
  @Syntax
  sealed interface Kind {}

  record Num() implements Kind {}

  record Nums() implements Kind {}

  /** From numbers to numbers. */
  record Fun() implements Kind {}

  /** A {@link Fun} that is written with {@code fn}, as {@code letrec} requires. */
  record Lambda() implements Kind {}

  private static final Kind NUM = new Num();
  private static final Kind NUMS = new Nums();
  private static final Kind FUN = new Fun();
  private static final Kind LAMBDA = new Lambda();

  private static final String PARTIAL = "case %4$s of %1$s :: %2$s => %3$s";
  private static final String TOTAL = "case %4$s of [] => %5$s | %1$s :: %2$s => %3$s";

  private Sketch() {}

  /** Source texts of programs that compute an integer. */
  static Arbitrary<String> programs() {
    return Sources.of(Kind.class, Num.class)
        .rule(3, Kind.class, (s, kind) -> use(s, kind))
        .rule(2, Num.class, (s, k) -> "(" + s.draw(Arbitraries.integers().between(-1, 3)) + ")")
        .rule(1, Num.class, form("%s + %s", NUM, NUM))
        .rule(1, Num.class, form("%s - %s", NUM, NUM))
        .rule(1, Num.class, form("%s * %s", NUM, NUM))
        .rule(1, Num.class, form("if %s < %s then %s else %s", NUM, NUM, NUM, NUM))
        .rule(1, Num.class, form("if %s == %s then %s else %s", NUM, NUM, NUM, NUM))
        .rule(5, Num.class, form("%s %s", FUN, NUM))
        .rule(1, Num.class, form("(fn f x => f (f x)) %s %s", FUN, NUM))
        .rule(1, Num.class, binding(PARTIAL, List.of(NUM, NUMS), NUM, List.of(NUMS)))
        .rule(1, Num.class, binding(TOTAL, List.of(NUM, NUMS), NUM, List.of(NUMS, NUM)))
        .rule(2, Num.class, (s, k) -> let(s, "let", " and "))
        .rule(2, Num.class, (s, k) -> let(s, "let*", "; "))
        .rule(2, Num.class, (s, k) -> let(s, "letrec", " and "))
        .rule(1, Fun.class, binding("fn %s => %s", List.of(NUM), NUM, List.of()))
        .rule(1, Fun.class, binding("(fn %s => %s) %s", List.of(NUM), FUN, List.of(NUM)))
        .rule(1, Lambda.class, binding("fn %s => %s", List.of(NUM), NUM, List.of()))
        .rule(1, Nums.class, form("[]"))
        .rule(1, Nums.class, form("[%s, %s]", NUM, NUM))
        .rule(1, Nums.class, form("%s :: %s", NUM, NUMS))
        .withMaxSize(60)
        .terms();
  }

  private static String let(Step<Kind, String> s, String keyword, String separator) {
    boolean recursive = keyword.equals("letrec");
    Arbitrary<Kind> kinds = recursive ? Arbitraries.just(FUN) : Arbitraries.of(NUM, FUN, NUMS);
    List<Pair<Name<String>, Kind>> all = binders(s, s.draw(kinds.list().ofMinSize(1).ofMaxSize(3)));
    List<String> definitions = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      int seen = recursive ? all.size() : keyword.equals("let*") ? i : 0;
      String value = s.under(all.subList(0, seen), recursive ? LAMBDA : all.get(i).second());
      definitions.add("%s = (%s)".formatted(all.get(i).first().text(), value));
    }
    return "%s %s in %s".formatted(keyword, String.join(separator, definitions), s.under(all, NUM));
  }
}
