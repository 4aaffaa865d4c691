package dev.unbound.examples.naming;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * A simply typed fragment of the language, for the generator. A random untyped term nearly always
 * adds a function or calls a number; one of these can only succeed or misuse a name.
 */
final class Typed {
  /** Names that hold a name of a number. */
  enum Alias {}

  @Syntax
  sealed interface Term {}

  /** Gives a number. */
  sealed interface Num extends Term {}

  /** Gives the name of a number. */
  sealed interface Ref extends Term {}

  /** Gives a function on numbers. */
  sealed interface Fun extends Term {}

  record Digit(byte value) implements Num {}

  record Sum(Num left, Num right) implements Num {}

  record Get(Ref pointer) implements Num {}

  record Release(Num result, Ref pointer) implements Num {}

  record Call(Fun function, Num argument) implements Num {}

  record WithAlias(Ref value, Bind<Name<Alias>, Num> scope) implements Num {}

  record WithFunction(Fun value, Bind<Name<Fun>, Num> scope) implements Num {}

  record Use(Name<Ref> name) implements Ref {}

  record Follow(Name<Alias> name) implements Ref {}

  record Escape(Num value, Bind<Name<Ref>, Ref> scope) implements Ref {}

  record Lambda(Bind<Name<Ref>, Num> scope) implements Fun {}

  record Fetch(Name<Fun> name) implements Fun {}

  record Capture(Num value, Bind<Name<Ref>, Fun> scope) implements Fun {}

  /** Section 3.5. */
  sealed interface Extension extends Num {}

  record Both(Num left, Num right, Bind<Pair<Name<Ref>, Name<Ref>>, Num> scope)
      implements Extension {}

  record Once(Num value, Bind<Name<Ref>, Num> scope) implements Extension {}

  private static final String HEAP = "heap x = 1, y = 2, p = x, f = \\n. *n + *y; free n in ";

  private Typed() {}

  /** Three terms that share a heap, with the constructs of section 3.5 at this weight. */
  static Arbitrary<String> programs(int extensions) {
    String format = extensions == 0 ? "let s = (%s) + (%s) in %s" : "let s = %s || t = %s in %s";
    return Combinators.combine(
            texts(Num.class, extensions),
            texts(Num.class, extensions),
            texts(Term.class, extensions))
        .as((a, b, result) -> HEAP + String.format(format, a, b, result));
  }

  private static Arbitrary<String> texts(Class<? extends Term> type, int extensions) {
    return SyntaxArbitraries.of(type)
        .withFreeNames(
            List.of(
                Name.of(Ref.class, "x"),
                Name.of(Ref.class, "y"),
                Name.of(Alias.class, "p"),
                Name.of(Fun.class, "f")))
        .withWeight(Release.class, 5)
        .withWeight(Sum.class, 2)
        .withWeight(Get.class, 2)
        .withWeight(Extension.class, extensions)
        .withMaxSize(12)
        .map(term -> text(term, NameScope.of(term)));
  }

  private static String text(Term term, NameScope names) {
    Function<Term, String> part = inner -> "(" + text(inner, names) + ")";
    if (term instanceof Digit t) {
      return "" + t.value();
    } else if (term instanceof Sum t) {
      return part.apply(t.left()) + " + " + part.apply(t.right());
    } else if (term instanceof Get t) {
      return "*" + part.apply(t.pointer());
    } else if (term instanceof Release t) {
      return part.apply(t.result()) + "; free " + part.apply(t.pointer());
    } else if (term instanceof Call t) {
      return part.apply(t.function()) + part.apply(t.argument());
    } else if (term instanceof WithAlias t) {
      return binding("let %s = %3$s in %2$s", t.scope(), t.value(), names);
    } else if (term instanceof WithFunction t) {
      return binding("let %s = %3$s in %2$s", t.scope(), t.value(), names);
    } else if (term instanceof Capture t) {
      return binding("let %s = %3$s in %2$s", t.scope(), t.value(), names);
    } else if (term instanceof Escape t) {
      return binding("(\\%s. %s) (%s)", t.scope(), t.value(), names);
    } else if (term instanceof Once t) {
      return binding("(\\affine %s. %s) (%s)", t.scope(), t.value(), names);
    } else if (term instanceof Lambda t) {
      return binding("\\%s. %s", t.scope(), new Digit((byte) 0), names);
    } else if (term instanceof Use t) {
      return names.spell(t.name());
    } else if (term instanceof Follow t) {
      return "*" + names.spell(t.name());
    } else if (term instanceof Fetch t) {
      return "*" + names.spell(t.name());
    }
    Both both = (Both) term;
    Opened<Pair<Name<Ref>, Name<Ref>>, Num> opened = both.scope().unbind();
    NameScope inner = names.enter(opened.pattern());
    return "let %s = %s || %s = %s in %s"
        .formatted(
            inner.spell(opened.pattern().first()),
            part.apply(both.left()),
            inner.spell(opened.pattern().second()),
            part.apply(both.right()),
            text(opened.body(), inner));
  }

  private static <S, T extends Term> String binding(
      String format, Bind<Name<S>, T> scope, Term value, NameScope names) {
    Opened<Name<S>, T> opened = scope.unbind();
    NameScope inner = names.enter(opened.pattern());
    return format.formatted(
        inner.spell(opened.pattern()), text(opened.body(), inner), text(value, names));
  }
}
