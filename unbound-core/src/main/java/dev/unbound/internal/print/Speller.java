package dev.unbound.internal.print;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/** What a {@link NameScope} knows, and does. It is immutable. */
public final class Speller {
  /** How often in a row a rule may offer a spelling that it has offered already. */
  private static final int MOST_REPEATS = 1000;

  /** What does not change from one binder to the next. */
  private record Setup(
      List<Name<?>> free,
      Set<String> binderTexts,
      Set<String> reserved,
      BiFunction<String, Integer, String> rule) {}

  private final Setup setup;
  private final Trie<Name<?>, String> spellings;
  private final Trie<String, Name<?>> owners;

  /** For each text, the number last used for it, so that n binders called x cost n tries. */
  private final Trie<String, Integer> numbers;

  private final boolean entered;

  private Speller(
      Setup setup,
      Trie<Name<?>, String> spellings,
      Trie<String, Name<?>> owners,
      Trie<String, Integer> numbers,
      boolean entered) {
    this.setup = setup;
    this.spellings = spellings;
    this.owners = owners;
    this.numbers = numbers;
    this.entered = entered;
  }

  public static Speller of(Spellings found) {
    List<Name<?>> free =
        found.names().stream().sorted(Comparator.comparing(Names::isFresh)).toList();
    return start(new Setup(free, found.binderTexts(), Set.of(), (text, number) -> text + number));
  }

  private static Speller start(Setup setup) {
    Speller scope = new Speller(setup, new Trie<>(), new Trie<>(), new Trie<>(), false);
    List<Name<?>> clashing = new ArrayList<>();
    for (Name<?> name : setup.free) {
      if (scope.owners.get(name.text()) == null) {
        scope = scope.with(name, name.text(), scope.numbers, false);
      } else {
        clashing.add(name);
      }
    }
    for (Name<?> name : clashing) {
      scope = scope.withRenamed(name, false);
    }
    return scope;
  }

  public Speller reserving(Collection<String> words) {
    Set<String> reserved =
        ImmutableSet.<String>builder().addAll(setup.reserved).addAll(words).build();
    return with(new Setup(setup.free, setup.binderTexts, reserved, setup.rule));
  }

  public Speller renamingWith(BiFunction<String, Integer, String> rule) {
    return with(
        new Setup(setup.free, setup.binderTexts, setup.reserved, requireNonNull(rule, "rule")));
  }

  private Speller with(Setup changed) {
    // Once a pattern has been entered, the spellings so far may have been printed.
    return entered ? new Speller(changed, spellings, owners, numbers, true) : start(changed);
  }

  public Speller enter(List<Name<?>> binders) {
    Speller scope = this;
    for (Name<?> name : binders) {
      if (scope.spellings.get(name) == null) {
        scope =
            scope.isTaken(name.text())
                ? scope.withRenamed(name, true)
                : scope.with(name, name.text(), scope.numbers, true);
      }
    }
    return scope;
  }

  public String spell(Name<?> name) {
    String spelling = spellings.get(name);
    if (spelling != null) {
      return spelling;
    }
    if (!Names.isFresh(name) && owners.get(name.text()) == null) {
      return name.text();
    }
    throw new IllegalArgumentException(
        "The name "
            + name
            + " is not in this scope. Enter its pattern first, or start from a term in which it is free.");
  }

  private boolean isTaken(String spelling) {
    return owners.get(spelling) != null || setup.reserved.contains(spelling);
  }

  private Speller withRenamed(Name<?> name, boolean binder) {
    String text = name.text();
    Set<String> refused = new HashSet<>();
    int number = Objects.requireNonNullElse(numbers.get(text), 0);
    for (int repeats = 0; repeats < MOST_REPEATS; ) {
      String spelling = requireNonNull(setup.rule.apply(text, ++number), "The rule returned null.");
      if (!isTaken(spelling) && !setup.binderTexts.contains(spelling)) {
        return with(name, spelling, numbers.with(text, number), binder);
      }
      repeats = refused.add(spelling) ? 0 : repeats + 1;
    }
    throw new IllegalArgumentException(
        "The renaming rule keeps giving spellings for "
            + text
            + " that are taken. It must give a new one for each number.");
  }

  private Speller with(Name<?> name, String spelling, Trie<String, Integer> used, boolean binder) {
    return new Speller(
        setup, spellings.with(name, spelling), owners.with(spelling, name), used, binder);
  }
}
