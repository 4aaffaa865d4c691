package dev.unbound.examples.ml;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Rec;
import dev.unbound.Syntax;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A part of ML with one sort for each of three types, so that a well-scoped term is well typed.
 * Programs can still fail to match, and recurse for ever.
 */
final class Sketch {
  @Syntax
  sealed interface Num {}

  @Variable
  record NumVar(Name<Num> name) implements Num {}

  record Literal(int value) implements Num {}

  record Arithmetic(Num left, Sign sign, Num right) implements Num {}

  record Choice(Num left, boolean less, Num right, Num then, Num otherwise) implements Num {}

  record Call(Fun function, Num argument) implements Num {}

  record Twice(Fun function, Num argument) implements Num {}

  record Match(Nums list, Optional<Num> empty, Bind<Pair<Name<Num>, Name<Nums>>, Num> cell)
      implements Num {}

  record Parallel(Bind<List<Entry>, Num> scope) implements Num {}

  record Sequential(Bind<Telescope<Entry>, Num> scope) implements Num {}

  record Recursive(Bind<Rec<List<RecursiveEntry>>, Num> scope) implements Num {}

  enum Sign {
    PLUS,
    MINUS,
    TIMES
  }

  @Syntax
  sealed interface Fun {}

  @Variable
  record FunVar(Name<Fun> name) implements Fun {}

  record Lambda(Bind<Name<Num>, Num> scope) implements Fun {}

  record Curried(Bind<Name<Num>, Fun> scope, Num argument) implements Fun {}

  @Syntax
  sealed interface Nums {}

  @Variable
  record NumsVar(Name<Nums> name) implements Nums {}

  record Items(List<Num> items) implements Nums {}

  record Prepend(Num head, Nums tail) implements Nums {}

  @Syntax
  sealed interface Entry {}

  record NumEntry(Name<Num> name, Embed<Num> value) implements Entry {}

  record FunEntry(Name<Fun> name, Embed<Fun> value) implements Entry {}

  record NumsEntry(Name<Nums> name, Embed<Nums> value) implements Entry {}

  @Syntax
  record RecursiveEntry(Name<Fun> name, Embed<Lambda> value) {}

  private final NameScope names;

  private Sketch(NameScope names) {
    this.names = names;
  }

  static String source(Num program) {
    return new Sketch(NameScope.of(program)).text(program);
  }

  private String text(Object node) {
    if (node instanceof NumVar || node instanceof FunVar || node instanceof NumsVar) {
      return names.spell(Terms.freeNames(node).iterator().next());
    } else if (node instanceof Name<?> name) {
      return names.spell(name);
    } else if (node instanceof Literal n) {
      return "(" + n.value() + ")";
    } else if (node instanceof Arithmetic n) {
      String sign = n.sign() == Sign.PLUS ? "+" : n.sign() == Sign.MINUS ? "-" : "*";
      return fill("(%s " + sign + " %s)", n.left(), n.right());
    } else if (node instanceof Choice n) {
      String form = "(if %s " + (n.less() ? "<" : "==") + " %s then %s else %s)";
      return fill(form, n.left(), n.right(), n.then(), n.otherwise());
    } else if (node instanceof Call n) {
      return fill("(%s %s)", n.function(), n.argument());
    } else if (node instanceof Twice n) {
      return fill("((fn f x => f (f x)) %s %s)", n.function(), n.argument());
    } else if (node instanceof Match n) {
      Opened<Pair<Name<Num>, Name<Nums>>, Num> cell = n.cell().unbind();
      return fill("(case %s of ", n.list())
          + n.empty().map(empty -> fill("[] => %s | ", empty)).orElse("")
          + under(cell)
              .fill(
                  "%s :: %s => %s)", cell.pattern().first(), cell.pattern().second(), cell.body());
    } else if (node instanceof Parallel n) {
      return let("let", " and ", n.scope().unbind(), entries -> entries);
    } else if (node instanceof Sequential n) {
      return let("let*", "; ", n.scope().unbind(), Telescope::entries);
    } else if (node instanceof Recursive n) {
      return let("letrec", " and ", n.scope().unbind(), Rec::pattern);
    } else if (node instanceof Lambda n) {
      return function(n.scope().unbind());
    } else if (node instanceof Curried n) {
      return "(" + function(n.scope().unbind()) + fill(" %s)", n.argument());
    } else if (node instanceof Items n) {
      return n.items().stream().map(this::text).collect(Collectors.joining(", ", "[", "]"));
    } else if (node instanceof Prepend n) {
      return fill("(%s :: %s)", n.head(), n.tail());
    } else if (node instanceof NumEntry n) {
      return fill("%s = %s", n.name(), n.value().term());
    } else if (node instanceof FunEntry n) {
      return fill("%s = %s", n.name(), n.value().term());
    } else if (node instanceof NumsEntry n) {
      return fill("%s = %s", n.name(), n.value().term());
    }
    RecursiveEntry n = (RecursiveEntry) node;
    return fill("%s = %s", n.name(), n.value().term());
  }

  private String function(Opened<?, ?> opened) {
    return under(opened).fill("(fn %s => %s)", opened.pattern(), opened.body());
  }

  private <P> String let(
      String keyword, String separator, Opened<P, Num> opened, Function<P, List<?>> entries) {
    Sketch inner = under(opened);
    List<String> texts = entries.apply(opened.pattern()).stream().map(inner::text).toList();
    String body = inner.text(opened.body());
    return texts.isEmpty()
        ? body
        : "(" + keyword + " " + String.join(separator, texts) + " in " + body + ")";
  }

  private Sketch under(Opened<?, ?> opened) {
    return new Sketch(names.enter(opened.pattern()));
  }

  private String fill(String form, Object... parts) {
    return form.formatted(Stream.of(parts).map(this::text).toArray());
  }
}
