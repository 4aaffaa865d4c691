package dev.unbound.examples.necessity;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Patterns;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;

/**
 * Programs for the generator whose shapes fit: numbers are added, and code is unboxed. Nothing
 * keeps their stages or supports right, so the checker has many to refuse and many to accept.
 */
final class Staged {
  /** The sort of expression variables. */
  enum Unboxed {}

  @Syntax
  sealed interface Term {}

  /** Has type {@code int}. */
  sealed interface Num extends Term {}

  /** Has type {@code box int[...]}. */
  sealed interface Code extends Term {}

  record Digit(byte value) implements Num {}

  record Sum(Num left, Num right) implements Num {}

  record Use(Name<Num> variable) implements Num {}

  record Splice(Name<Unboxed> variable) implements Num {}

  record Indeterminate(Name<Symbol> name) implements Num {}

  record Give(Name<Symbol> name, Num value, Num body) implements Num {}

  record Redex(Num argument, Bind<Name<Num>, Num> scope) implements Num {}

  record Run(Code code, Bind<Name<Unboxed>, Num> scope) implements Num {}

  record Quote(Num code) implements Code {}

  record Pass(Name<Code> variable) implements Code {}

  record Compose(Code code, Bind<Name<Unboxed>, Code> scope) implements Code {}

  record Declare(Bind<Name<Symbol>, Code> scope) implements Code {}

  record Rename(Name<Symbol> from, Code code, Name<Symbol> to) implements Code {}

  record Choose(Num test, Code then, Code otherwise) implements Code {}

  /** Calls a function that is polymorphic in the support of its argument. */
  record Generic(Name<Symbol> name, Code argument, Bind<Name<Code>, Code> scope) implements Code {}

  record Split(Code code, Bind<Pair<Name<Code>, Name<Code>>, Code> scope, Code otherwise)
      implements Code {}

  /** Takes the body of a redex, with a name for its parameter. */
  record Inspect(Code code, Name<Symbol> name, Code otherwise) implements Code {}

  private Staged() {}

  /** Source texts. Their result is abstracted over two names, so it may be open in those. */
  static Arbitrary<String> programs() {
    return SyntaxArbitraries.of(Code.class)
        .withFreeNames(List.of(Name.of(Symbol.class, "X"), Name.of(Symbol.class, "Y")))
        .withMaxSize(20)
        .withWeight(Quote.class, 3)
        .withWeight(Compose.class, 2)
        .withWeight(Give.class, 2)
        .withWeight(Splice.class, 4)
        .withWeight(Sum.class, 2)
        .map(code -> "new X:int in new Y:int in X. Y. " + text(code, NameScope.of(code)));
  }

  private static String text(Term term, NameScope names) {
    if (term instanceof Digit t) {
      return "" + t.value();
    } else if (term instanceof Sum t) {
      return fill("%s + %s", names, t.left(), t.right());
    } else if (term instanceof Give t) {
      return fill("{%s = %s} %s", names, t.name(), t.value(), t.body());
    } else if (term instanceof Redex t) {
      return fill("(\\%2$s:int. %3$s) %1$s", names, t.argument(), t.scope());
    } else if (term instanceof Run t) {
      return fill("let box %2$s = %1$s in %3$s", names, t.code(), t.scope());
    } else if (term instanceof Quote t) {
      return fill("box %s", names, t.code());
    } else if (term instanceof Compose t) {
      return fill("let box %2$s = %1$s in %3$s", names, t.code(), t.scope());
    } else if (term instanceof Declare t) {
      return fill("new %s:int in %s", names, t.scope());
    } else if (term instanceof Rename t) {
      return fill("(%s. %s) @ %s", names, t.from(), t.code(), t.to());
    } else if (term instanceof Choose t) {
      return fill("if %s < 0 then %s else %s", names, t.test(), t.then(), t.otherwise());
    } else if (term instanceof Generic t) {
      String format = "(/\\P. \\%3$s:box int[P]. %4$s) [%1$s] %2$s";
      return fill(format, names, t.name(), t.argument(), t.scope());
    } else if (term instanceof Split t) {
      String format = "case %s of box ([%s] + [%s]) => %s else %s";
      return fill(format, names, t.code(), t.scope(), t.otherwise());
    } else if (term instanceof Inspect t) {
      String format = "case %s of box ((\\V:int. [B V]) ([A] : int)) => B @ %s else %s";
      return fill(format, names, t.code(), t.name(), t.otherwise());
    }
    // Each of the other cases is just a name.
    return names.spell(Terms.freeNames(term).iterator().next());
  }

  /** A binder fills one place for each of its names, and one for its body. */
  private static String fill(String format, NameScope names, Object... parts) {
    List<String> texts = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Bind<?, ?> scope) {
        Opened<?, ?> opened = scope.unbind();
        NameScope inner = names.enter(opened.pattern());
        Patterns.binders(opened.pattern()).forEach(name -> texts.add(inner.spell(name)));
        texts.add("(" + text((Term) opened.body(), inner) + ")");
      } else {
        texts.add(
            part instanceof Term t ? "(" + text(t, names) + ")" : names.spell((Name<?>) part));
      }
    }
    return format.formatted(texts.toArray());
  }
}
