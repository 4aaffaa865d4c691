package dev.unbound.internal.print;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What a {@link Speller} knows that does not change from one binder to the next. Immutable. */
public final class Style {
  /** Those from {@link Name#of} first. */
  final List<Name<?>> free;

  final boolean shadows;
  private final Words binderTexts;
  private final Words reserved;
  private final BiFunction<String, Integer, String> rule;
  private final UnaryOperator<String> legalise;

  /** Some words as they were given, and as they are spelled. */
  private record Words(Set<String> given, Set<String> legal) {
    static Words of(Set<String> given, UnaryOperator<String> legalise) {
      return new Words(given, given.stream().map(legalise).collect(Collectors.toSet()));
    }
  }

  Style(Spellings found) {
    this(
        found.names().stream().sorted(Comparator.comparing(Names::isFresh)).toList(),
        new Words(found.binderTexts(), found.binderTexts()),
        new Words(Set.of(), Set.of()),
        (text, number) -> text + number,
        UnaryOperator.identity(),
        false);
  }

  private Style(
      List<Name<?>> free,
      Words binderTexts,
      Words reserved,
      BiFunction<String, Integer, String> rule,
      UnaryOperator<String> legalise,
      boolean shadows) {
    this.free = free;
    this.binderTexts = binderTexts;
    this.reserved = reserved;
    this.rule = rule;
    this.legalise = legalise;
    this.shadows = shadows;
  }

  public Style reserving(Collection<String> words) {
    Set<String> all = ImmutableSet.<String>builder().addAll(reserved.given).addAll(words).build();
    return new Style(free, binderTexts, Words.of(all, legalise), rule, legalise, shadows);
  }

  public Style renamingWith(BiFunction<String, Integer, String> other) {
    return new Style(free, binderTexts, reserved, requireNonNull(other, "rule"), legalise, shadows);
  }

  public Style spellingWith(UnaryOperator<String> next) {
    requireNonNull(next, "legalise");
    UnaryOperator<String> first = legalise;
    UnaryOperator<String> both =
        text ->
            requireNonNull(next.apply(first.apply(text)), "The spelling function returned null.");
    return new Style(
        free,
        Words.of(binderTexts.given, both),
        Words.of(reserved.given, both),
        rule,
        both,
        shadows);
  }

  public Style allowingShadowing() {
    return new Style(free, binderTexts, reserved, rule, legalise, true);
  }

  String textOf(Name<?> name) {
    return legalise.apply(name.text());
  }

  String rename(String text, int number) {
    return requireNonNull(rule.apply(text, number), "The rule returned null.");
  }

  boolean isReserved(String spelling) {
    return reserved.legal.contains(spelling);
  }

  boolean isBinderText(String spelling) {
    return binderTexts.legal.contains(spelling);
  }
}
