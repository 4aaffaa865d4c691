package dev.unbound.internal.print;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.pattern.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What a {@link NameScope} knows, and does. It is immutable. */
public final class Speller {
  /** How often in a row a rule may offer a spelling that it has offered already. */
  private static final int MOST_REPEATS = 1000;

  private static final String WILDCARD = "_";

  private final Style style;
  private final Trie<Name<?>, String> spellings;

  /** For each spelling that is taken, the names that have it and may still be used. */
  private final Trie<String, List<Name<?>>> owners;

  /** For each text, the number last used for it, so that n binders called x cost n tries. */
  private final Trie<String, Integer> numbers;

  private final boolean entered;

  private Speller(
      Style style,
      Trie<Name<?>, String> spellings,
      Trie<String, List<Name<?>>> owners,
      Trie<String, Integer> numbers,
      boolean entered) {
    this.style = style;
    this.spellings = spellings;
    this.owners = owners;
    this.numbers = numbers;
    this.entered = entered;
  }

  public static Speller of(Spellings found) {
    return start(new Style(found));
  }

  private static Speller start(Style style) {
    Speller scope = new Speller(style, new Trie<>(), new Trie<>(), new Trie<>(), false);
    List<Name<?>> clashing = new ArrayList<>();
    for (Name<?> name : style.free) {
      String text = style.textOf(name);
      if (scope.owners.get(text) == null) {
        scope = scope.with(name, text, List.of(name), scope.numbers, false);
      } else {
        clashing.add(name);
      }
    }
    for (Name<?> name : clashing) {
      scope = scope.withRenamed(name, false);
    }
    return scope;
  }

  public Speller restyled(UnaryOperator<Style> change) {
    Style changed = change.apply(style);
    // Once a pattern has been entered, the spellings so far may have been printed.
    return entered ? new Speller(changed, spellings, owners, numbers, true) : start(changed);
  }

  public Speller enter(List<Name<?>> binders) {
    Speller scope = this;
    for (Name<?> name : binders) {
      if (scope.spellings.get(name) == null) {
        String text = style.textOf(name);
        scope =
            scope.isTaken(text)
                ? scope.withRenamed(name, true)
                : scope.with(name, text, List.of(name), scope.numbers, true);
      }
    }
    return scope;
  }

  /** As {@link #enter}, for a binder that has just been opened, whose names may shadow others. */
  public Speller enter(Opened<?, ?> opened) {
    Layout layout = Layout.of(opened.pattern());
    if (!style.shadows) {
      return enter(Arrays.asList(layout.binders()));
    }
    Shadows shadows = new Shadows(layout, opened.body(), this::ownersOfText);
    Map<String, Name<?>> kept = new HashMap<>();
    Speller scope = this;
    for (Name<?> name : layout.binders()) {
      String text = style.textOf(name);
      Name<?> sibling = kept.get(text);
      if (sibling != null
          && text.equals(WILDCARD)
          && !shadows.isUsed(sibling)
          && !shadows.isUsed(name)
          && !shadows.captures(name)) {
        scope = scope.with(name, text, requireNonNull(scope.owners.get(text)), scope.numbers, true);
      } else if (!Objects.equals(scope.owners.get(text), owners.get(text))
          || style.isReserved(text)
          || shadows.captures(name)) {
        scope = scope.withRenamed(name, true);
      } else {
        // An embedded term that the binder does not scope over may still use the old owner.
        List<Name<?>> all = new ArrayList<>(List.of(name));
        ownersOfText(name).stream().filter(shadows::isUsed).forEach(all::add);
        scope = scope.with(name, text, all, scope.numbers, true);
        kept.put(text, name);
      }
    }
    return scope;
  }

  private List<Name<?>> ownersOfText(Name<?> binder) {
    return Objects.requireNonNullElse(owners.get(style.textOf(binder)), List.of());
  }

  public String spell(Name<?> name) {
    String spelling = spellings.get(name);
    if (spelling != null) {
      return spelling;
    }
    if (!Names.isFresh(name) && ownersOfText(name).isEmpty()) {
      return style.textOf(name);
    }
    throw new IllegalArgumentException(
        "The name "
            + name
            + " is not in this scope. Enter its pattern first, or start from a term in which it is free.");
  }

  private boolean isTaken(String spelling) {
    return owners.get(spelling) != null || style.isReserved(spelling);
  }

  private Speller withRenamed(Name<?> name, boolean binder) {
    String text = style.textOf(name);
    Set<String> refused = new HashSet<>();
    int number = Objects.requireNonNullElse(numbers.get(text), 0);
    for (int repeats = 0; repeats < MOST_REPEATS; ) {
      String spelling = style.rename(text, ++number);
      if (!isTaken(spelling) && !style.isBinderText(spelling)) {
        return with(name, spelling, List.of(name), numbers.with(text, number), binder);
      }
      repeats = refused.add(spelling) ? 0 : repeats + 1;
    }
    throw new IllegalArgumentException(
        "The renaming rule keeps giving spellings for "
            + text
            + " that are taken. It must give a new one for each number.");
  }

  private Speller with(
      Name<?> name,
      String spelling,
      List<Name<?>> all,
      Trie<String, Integer> used,
      boolean binder) {
    return new Speller(
        style, spellings.with(name, spelling), owners.with(spelling, all), used, binder);
  }
}
