package dev.unbound.jqwik;

import static com.google.common.math.LongMath.saturatedAdd;
import static com.google.common.math.LongMath.saturatedMultiply;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/**
 * Counts the values of each form and size, without building any. Constructors, constraints and
 * equal values are not considered, so a count is an upper bound, and saturates.
 *
 * <p>What a pattern's terms and body can be depends on its binders. So a pattern counts as its
 * <em>outlines</em>, which have a hole of a certain size for each term, and a binder sums over
 * them.
 */
final class Census {
  /**
   * One way to spend a size on a form's next part.
   *
   * @param left what remains for the parts after it
   */
  record Split(int size, int left) {}

  /** An index of -1 stands for the whole form, and any other for its parts from that one on. */
  private record Key(Form form, int index, int size, List<Integer> namesBySort) {}

  private final Grammar grammar;
  private final ToLongFunction<Form> leaves;
  private final BiFunction<Form, Integer, Iterable<Draft>> outlines;
  private final Effort effort;
  private final Map<Key, Long> known = new HashMap<>();
  private final Map<Key, List<Split>> splits = new HashMap<>();

  Census(
      Grammar grammar,
      ToLongFunction<Form> leaves,
      BiFunction<Form, Integer, Iterable<Draft>> outlines,
      Effort effort) {
    this.grammar = grammar;
    this.leaves = leaves;
    this.outlines = outlines;
    this.effort = effort;
  }

  long count(Form form, int size, List<Name<?>> bound) {
    return switch (form.kind) {
      case LEAF -> size == 0 ? leaves.applyAsLong(form) : 0;
      case USE -> size == 0 ? Iterables.size(names(form, bound)) : 0;
      case BINDER -> size == 0 ? sorts(form).size() : 0;
      case EMBED -> size >= grammar.size(form, Grammar.ALL_SORTS) ? 1 : 0;
      case CHOICE ->
          remember(form, -1, size, bound, () -> sum(form.parts, node -> count(node, size, bound)));
      case BIND -> remember(form, -1, size, bound, () -> binders(form, size, bound));
      case NODE -> size == 0 ? 0 : parts(form, 0, size - 1, bound);
      default -> form.isIgnored() ? contents(form, size, bound) : parts(form, 0, size, bound);
    };
  }

  Iterable<Name<?>> names(Form use, List<Name<?>> bound) {
    return Iterables.filter(Iterables.concat(grammar.freeNames, bound), use::accepts);
  }

  List<Class<?>> sorts(Form binder) {
    return binder.isOfAnySort() ? grammar.sorts : List.of(binder.sort());
  }

  /** How many terms an {@code Embed} or {@code Ignore} can hold. */
  long contents(Form holder, int size, List<Name<?>> bound) {
    if (holder.isIgnored()) {
      return size == grammar.size(holder.slot(0), grammar.available(bound)) ? 1 : 0;
    }
    return count(holder.slot(0), size, bound);
  }

  /** Whether a form may have no part at this index, and so none after it. */
  static boolean mayEnd(Form form, int index) {
    return form.isSequence() ? index > 0 || form.kind != Kind.ALT : index == form.parts.size();
  }

  private long parts(Form form, int index, int size, List<Name<?>> bound) {
    // The rest of a list is the same from every place but the first.
    int place = form.isSequence() ? Math.min(index, 1) : index;
    return remember(
        form,
        place,
        size,
        bound,
        () ->
            saturatedAdd(
                size == 0 && mayEnd(form, place) ? 1 : 0,
                sum(
                    splits(form, place, size, bound),
                    split ->
                        saturatedMultiply(
                            count(form.slot(place), split.size, bound),
                            parts(form, place + 1, split.left, bound)))));
  }

  /** The ways to spend a size on the part at an index, such that the later parts can follow. */
  List<Split> splits(Form form, int index, int size, List<Name<?>> bound) {
    Key key = key(form, index, size, bound);
    List<Split> found = splits.get(key);
    if (found == null) {
      found = new ArrayList<>();
      int count = form.isSequence() ? form.maxLength : form.parts.size();
      // The last part must take all that is left.
      for (int own = index == count - 1 ? size : 0; index < count && own <= size; own++) {
        int left = size - cost(form, own);
        if (left >= 0
            && parts(form, index + 1, left, bound) > 0
            && count(form.slot(index), own, bound) > 0) {
          found.add(new Split(own, left));
        }
      }
      splits.put(key, found);
    }
    return found;
  }

  /** An element that holds no node counts one, or there would be endless lists of one size. */
  private static int cost(Form form, int size) {
    return form.isList() && (size == 0 || !form.slot(0).grows()) ? size + 1 : size;
  }

  private long binders(Form form, int size, List<Name<?>> bound) {
    long total = 0;
    for (int own = 0; own <= size; own++) {
      for (Draft outline : outlines.apply(form.slot(0), own)) {
        total = saturatedAdd(total, completions(form, outline, size - own, bound));
      }
    }
    return total;
  }

  /** The ways to fill an outline's holes, and to give it a body of this size. */
  long completions(Form binder, Draft outline, int bodySize, List<Name<?>> bound) {
    effort.spend();
    long total = bodySize == 0 ? 1 : 0;
    if (binder.parts.size() > 1) {
      total = count(binder.slot(1), bodySize, outline.extend(bound));
    }
    for (View.Embedded hole : View.ofUnbuilt(Scope.of(bound)).terms(outline)) {
      if (total > 0) {
        long terms = contents(hole.embed().form, hole.term().budget, hole.scope().names());
        total = saturatedMultiply(total, terms);
      }
    }
    return total;
  }

  private long remember(Form form, int index, int size, List<Name<?>> bound, LongSupplier count) {
    Key key = key(form, index, size, bound);
    Long counted = known.get(key);
    if (counted == null) {
      effort.spend();
      counted = count.getAsLong();
      known.put(key, counted);
    }
    return counted;
  }

  private Key key(Form form, int index, int size, List<Name<?>> bound) {
    int[] names = new int[form.inPattern ? 0 : grammar.sorts.size()];
    for (int i = 0; !form.inPattern && i < bound.size(); i++) {
      names[grammar.sorts.indexOf(bound.get(i).sort())]++;
    }
    return new Key(form, index, size, Ints.asList(names));
  }

  private static <E> long sum(List<E> terms, ToLongFunction<E> count) {
    long total = 0;
    for (E term : terms) {
      total = saturatedAdd(total, count.applyAsLong(term));
    }
    return total;
  }
}
