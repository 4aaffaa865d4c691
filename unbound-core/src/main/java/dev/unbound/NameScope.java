package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.internal.print.Speller;
import dev.unbound.internal.print.Spellings;
import dev.unbound.internal.print.Style;
import java.util.Collection;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Chooses how a printer spells names, so that no two in scope look alike. It is immutable.
 *
 * <p>Start with {@link #of} on the whole term, and {@link #enter} each pattern that you open. A
 * name keeps its text unless another name in scope is spelled so, whatever its sort. It then
 * becomes {@code x1}, {@code x2} and so on, passing over the texts that the term's other names
 * have.
 *
 * <p>Set the options before entering a pattern. After that, names keep the spellings that they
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

  private final Speller speller;

  private NameScope(Speller speller) {
    this.speller = speller;
  }

  /**
   * The scope of a term's free names. Where several share a text, one from {@link Name#of} keeps it
   * before a fresh one, and otherwise the first. To print several terms with one spelling for each
   * name, pass a list of them. Takes linear time.
   *
   * @throws IllegalStateException if the term holds syntax with no generated code
   */
  public static NameScope of(Object term) {
    return new NameScope(Speller.of(Spellings.in(requireNonNull(term, "term"))));
  }

  /**
   * This scope, with keywords or globals that binders and renamed names must also avoid. A free
   * name that has such a word for its text keeps it. Linear in the words and the free names.
   */
  public NameScope reserving(Collection<String> words) {
    return new NameScope(speller.restyled(style -> style.reserving(words)));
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
    return new NameScope(speller.restyled(style -> style.renamingWith(rule)));
  }

  /**
   * This scope, for a reader that takes some texts to be the same or cannot read them all. The
   * function is applied to every text, a free name's too, and to every reserved word, before
   * clashes are looked for: with {@code String::toLowerCase}, {@code N} and {@code n} become {@code
   * n} and {@code n1}. It follows any function that the scope has already. Linear in the texts.
   *
   * <p>The {@linkplain #renamingWith renaming rule} gets what the function gives, and must itself
   * give a legal spelling.
   */
  public NameScope spellingWith(UnaryOperator<String> legalise) {
    return new NameScope(speller.restyled(style -> style.spellingWith(legalise)));
  }

  /**
   * This scope, in which {@link #open} lets a binder keep its text unless that would capture a
   * name, so that {@code let s = a in let s = f(s) in s} prints as it was written. Two binders of
   * one pattern share a spelling only if both are unused and spelled {@code _}. {@link #enter} sees
   * no body, so it renames as before. Linear in the free names.
   */
  public NameScope allowingShadowing() {
    return new NameScope(speller.restyled(Style::allowingShadowing));
  }

  /**
   * This scope, with the binders of an opened pattern as well. A name that is in scope already
   * keeps its spelling. Each binder takes logarithmic time.
   *
   * @throws IllegalArgumentException if the argument is not a pattern
   */
  public NameScope enter(Object pattern) {
    return new NameScope(speller.enter(Patterns.binders(pattern)));
  }

  /**
   * Opens a binder and enters its pattern: {@link Bind#unbind} and then {@link #enter}, at the cost
   * of both. The scope that it gives is right for the pattern's embedded terms as well as the body.
   *
   * @throws IllegalArgumentException if the renaming rule stops giving new spellings
   */
  public <P, T> Entered<P, T> open(Bind<P, T> bind) {
    Opened<P, T> opened = bind.unbind();
    return new Entered<>(opened.pattern(), opened.body(), new NameScope(speller.enter(opened)));
  }

  /**
   * How to print a name here, in logarithmic time. A name from {@link Name#of} need not be in scope
   * if no other is spelled like it.
   *
   * @throws IllegalArgumentException for any other name that is neither free in the term nor a
   *     binder that was entered, since it might be confused with another
   */
  public String spell(Name<?> name) {
    return speller.spell(name);
  }
}
