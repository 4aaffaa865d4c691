package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Permutation;
import dev.unbound.Terms;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks of your own functions, to call from a property with a generated term.
 *
 * <p>Each throws {@link AssertionError}, showing the terms, if the function fails it. None makes a
 * random choice, so a failure shrinks and repeats. Results are compared by {@link
 * Terms#alphaEquals}, and may be terms, names, leaves, null, or containers of them. For a function
 * of several terms, pass a {@link Pair} or a list.
 *
 * <p>An exception from the function is passed on, except by {@link #roundTrips}. Each check also
 * throws as {@link SyntaxArbitraries#alphaVariants} does, and needs stack in proportion to the
 * term's depth.
 */
public final class SyntaxChecks {
  private SyntaxChecks() {}

  /**
   * Checks that the result does not depend on what the term's binders are called. They are spelled
   * all apart, and then all like each name in the term; each spelling costs a call and linear time.
   *
   * @throws AssertionError if two spellings give different results
   */
  public static <T> void respectsAlphaEquivalence(T term, Function<? super T, ?> function) {
    Object expected = function.apply(requireNonNull(term, "term"));
    for (T variant : Renamings.variants(term)) {
      Object actual = function.apply(variant);
      if (!Terms.alphaEquals(expected, actual)) {
        throw new Failure("The result depends on what the binders are called.")
            .term("term", term)
            .value("result", expected)
            .term("variant", variant)
            .value("its result", actual)
            .error();
      }
    }
  }

  /**
   * Checks that renaming the term's free names, one to one, renames the result likewise. Each free
   * name of the term or the result is swapped with new names, and with one spelled like each name
   * in the term; each swap costs a call and linear time.
   *
   * @throws AssertionError if renaming before and after give different results
   */
  public static <T> void commutesWithRenaming(T term, Function<? super T, ?> function) {
    Object result = function.apply(requireNonNull(term, "term"));
    Set<Name<?>> names = Sets.union(Terms.freeNames(term), freeNames(result));
    for (Permutation permutation : Renamings.permutations(names, term)) {
      Object expected = result == null ? null : Terms.permute(permutation, result);
      Object actual = function.apply(Terms.permute(permutation, term));
      if (!Terms.alphaEquals(expected, actual)) {
        throw new Failure("The function does not commute with renaming.")
            .term("term", term)
            .text("renaming", permutation)
            .value("renamed after", expected)
            .value("renamed before", actual)
            .error();
      }
    }
  }

  /**
   * Checks that every free name of the result is free in the term. Costs a call and linear time.
   *
   * @throws AssertionError if a name is new, or has escaped its binder
   */
  public static <T> void addsNoFreeName(T term, Function<? super T, ?> function) {
    Object result = function.apply(requireNonNull(term, "term"));
    Set<Name<?>> added = Sets.difference(freeNames(result), Terms.freeNames(term));
    if (!added.isEmpty()) {
      throw new Failure("The result has free names that the term has not.")
          .term("term", term)
          .value("result", result)
          .text("added", added)
          .error();
    }
  }

  /**
   * Checks that parsing the printed term gives an alpha-equivalent one. Costs a call of each, and
   * linear time.
   *
   * @throws AssertionError if the terms differ, or if the parser throws, which is then the cause
   */
  public static <T> void roundTrips(
      T term, Function<? super T, String> printer, Function<String, ? extends T> parser) {
    requireNonNull(parser, "parser");
    String text = printer.apply(requireNonNull(term, "term"));
    T parsed;
    try {
      parsed = parser.apply(text);
    } catch (RuntimeException e) {
      throw new Failure("The parser refused what the printer wrote.")
          .term("term", term)
          .text("printed", text)
          .text("error", e)
          .error(e);
    }
    if (!Terms.alphaEquals(term, parsed)) {
      throw new Failure("Printing and parsing gave another term.")
          .term("term", term)
          .text("printed", text)
          .value("parsed", parsed)
          .error();
    }
  }

  private static Set<Name<?>> freeNames(@Nullable Object result) {
    return result == null ? Set.of() : Terms.freeNames(result);
  }
}
