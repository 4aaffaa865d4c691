package dev.unbound;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Chooses how a printer spells names, so that no two in scope look alike. It is immutable.
 *
 * <p>Start with {@link #of} on the whole term, and {@link #enter} each pattern that you open. A
 * name keeps its text unless another name in scope is spelled so, whatever its sort. It then
 * becomes {@code x1}, {@code x2} and so on, passing over the texts that the term's other names
 * have.
 */
public final class NameScope {
  /**
   * A binder that has been opened, and the scope in which to print its parts.
   *
   * @param pattern the pattern, with fresh names
   * @param body the body
   * @param scope the scope that the binder stood in, with the pattern's binders as well
   * @param <P> the type of the pattern
   * @param <T> the type of the body
   */
  public record Entered<P, T>(P pattern, T body, NameScope scope) {}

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

  private NameScope(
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

  /**
   * The scope of a term's free names. Where several share a text, one from {@link Name#of} keeps it
   * before a fresh one, and otherwise the first. To print several terms with one spelling for each
   * name, pass a list of them. Takes linear time.
   *
   * @throws IllegalStateException if the term holds syntax with no generated code
   */
  public static NameScope of(Object term) {
    return of(Spellings.in(requireNonNull(term, "term")));
  }

  static NameScope of(Spellings found) {
    List<Name<?>> free =
        found.names.stream().sorted(Comparator.comparing(name -> name.id != 0)).toList();
    return start(new Setup(free, found.binderTexts, Set.of(), (text, number) -> text + number));
  }

  private static NameScope start(Setup setup) {
    NameScope scope = new NameScope(setup, new Trie<>(), new Trie<>(), new Trie<>(), false);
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

  /**
   * This scope, with keywords or globals that binders and renamed names must also avoid. A free
   * name that has such a word for its text keeps it. Linear in the words and the free names.
   */
  public NameScope reserving(Collection<String> words) {
    Set<String> reserved =
        ImmutableSet.<String>builder().addAll(setup.reserved).addAll(words).build();
    return with(new Setup(setup.free, setup.binderTexts, reserved, setup.rule));
  }

  /**
   * This scope, with another way to rename. The rule gets a name's text and a number from 1 up,
   * until it gives a spelling that is not taken; {@code (text, n) -> text + "'".repeat(n)} adds
   * primes. Linear in the free names.
   *
   * @throws IllegalArgumentException here or from {@link #enter}, if the rule stops giving new
   *     spellings
   */
  public NameScope renamingWith(BiFunction<String, Integer, String> rule) {
    return with(
        new Setup(setup.free, setup.binderTexts, setup.reserved, requireNonNull(rule, "rule")));
  }

  private NameScope with(Setup changed) {
    // Once a pattern has been entered, the spellings so far may have been printed.
    return entered ? new NameScope(changed, spellings, owners, numbers, true) : start(changed);
  }

  /**
   * This scope, with the binders of an opened pattern as well. A name that is in scope already
   * keeps its spelling. Each binder takes logarithmic time.
   *
   * @throws IllegalArgumentException if the argument is not a pattern
   */
  public NameScope enter(Object pattern) {
    NameScope scope = this;
    for (Name<?> name : Patterns.binders(pattern)) {
      if (scope.spellings.get(name) == null) {
        scope =
            scope.isTaken(name.text())
                ? scope.withRenamed(name, true)
                : scope.with(name, name.text(), scope.numbers, true);
      }
    }
    return scope;
  }

  /**
   * Opens a binder and enters its pattern: {@link Bind#unbind} and then {@link #enter}, at the cost
   * of both.
   *
   * @throws IllegalArgumentException if the renaming rule stops giving new spellings
   */
  public <P, T> Entered<P, T> open(Bind<P, T> bind) {
    Opened<P, T> opened = bind.unbind();
    return new Entered<>(opened.pattern(), opened.body(), enter(opened.pattern()));
  }

  /**
   * How to print a name here, in logarithmic time. A name from {@link Name#of} need not be in scope
   * if no other is spelled like it.
   *
   * @throws IllegalArgumentException for any other name that is neither free in the term nor a
   *     binder that was entered, since it might be confused with another
   */
  public String spell(Name<?> name) {
    String spelling = spellings.get(name);
    if (spelling != null) {
      return spelling;
    }
    if (name.id == 0 && owners.get(name.text()) == null) {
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

  private NameScope withRenamed(Name<?> name, boolean binder) {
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

  private NameScope with(
      Name<?> name, String spelling, Trie<String, Integer> used, boolean binder) {
    return new NameScope(
        setup, spellings.with(name, spelling), owners.with(spelling, name), used, binder);
  }
}
