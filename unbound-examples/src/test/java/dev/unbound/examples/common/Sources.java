package dev.unbound.examples.common;

import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.jqwik.Rules;
import dev.unbound.jqwik.Rules.Step;
import dev.unbound.jqwik.SyntaxArbitraries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Rules whose terms are source text, and whose goals are a few kinds of phrase. A name is its
 * spelling, so one binder hides another just as it will for the parser.
 */
public final class Sources {
  private Sources() {}

  /** No rules yet, for programs of the kind {@code whole}. */
  public static <K> Rules<K, String> of(Class<K> kinds, Class<? extends K> whole) {
    return Rules.of(
        kinds, String.class, SyntaxArbitraries.of(kinds).withWeight(kinds, 0).withWeight(whole, 1));
  }

  public static <K> Pair<Name<String>, K> named(String text, K kind) {
    return new Pair<>(Name.of(String.class, text), kind);
  }

  /** A binder of each kind. The rule fails if two are spelled alike. */
  public static <K> List<Pair<Name<String>, K>> binders(Step<K, String> s, List<K> kinds) {
    List<Pair<Name<String>, K>> binders =
        kinds.stream().map(kind -> named(s.fresh(String.class).text(), kind)).toList();
    s.require(binders.stream().map(Pair::first).distinct().count() == binders.size());
    return binders;
  }

  /** A name in scope. */
  public static <K> String use(Step<K, String> s, K kind) {
    return s.use(String.class, kind::equals).first().text();
  }

  /** A rule that fills a format with a phrase of each kind. */
  @SafeVarargs
  public static <K, C extends K> BiFunction<Step<K, String>, C, String> form(
      String format, K... parts) {
    List<K> kinds = new ArrayList<>();
    for (K part : parts) {
      kinds.add(part);
    }
    return (s, goal) -> format.formatted(kinds.stream().map(k -> "(" + s.term(k) + ")").toArray());
  }

  /** As {@link #form}, where the format takes the binders, then their body, and then the parts. */
  public static <K, C extends K> BiFunction<Step<K, String>, C, String> binding(
      String format, List<K> bound, K body, List<K> parts) {
    return (s, goal) -> {
      List<Pair<Name<String>, K>> binders = binders(s, bound);
      List<String> texts = new ArrayList<>();
      binders.forEach(binder -> texts.add(binder.first().text()));
      Stream.concat(Stream.of(s.under(binders, body)), parts.stream().map(s::term))
          .forEachOrdered(phrase -> texts.add("(" + phrase + ")"));
      return format.formatted(texts.toArray());
    };
  }
}
