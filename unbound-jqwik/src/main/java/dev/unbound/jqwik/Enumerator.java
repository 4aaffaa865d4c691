package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.jqwik.Form.Kind;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ExhaustiveGenerator;
import net.jqwik.api.Shrinkable;

/**
 * Lists the drafts of each form and size, lazily. A term is built, and a pattern is an outline, as
 * in {@link Census}, whose counts keep this from the sizes that lead nowhere.
 *
 * <p>These are iterables, because the iterator of a nested stream is not lazy.
 */
final class Enumerator {
  /** A part with no more values than this is listed once for all the choices to its left. */
  private static final int KEPT = 20_000;

  /** The place of a value among those of its form. */
  private record Rank(int size, long index) {}

  final Census census;

  private final Grammar grammar;
  private final Map<Form, ExhaustiveGenerator<?>> leaves;
  private final Effort effort;
  private final Set<Form> accepted = new HashSet<>();
  private final Set<Form> refused = new HashSet<>();

  Enumerator(Grammar grammar, Map<Form, ExhaustiveGenerator<?>> leaves, Effort effort) {
    this.grammar = grammar;
    this.leaves = leaves;
    this.effort = effort;
    this.census =
        new Census(
            grammar,
            leaf -> leaf.isIgnored() ? 1 : valuesOf(leaf).maxCount(),
            (pattern, size) -> drafts(pattern, size, Scope.EMPTY),
            effort);
  }

  private ExhaustiveGenerator<?> valuesOf(Form leaf) {
    return requireNonNull(leaves.get(leaf));
  }

  /** Whether some form has been refused each time so far. */
  boolean alwaysRefusedOne() {
    return !Sets.difference(refused, accepted).isEmpty();
  }

  Iterable<Draft> drafts(Form form, int size, Scope scope) {
    if (census.count(form, size, scope.names()) == 0) {
      return List.of();
    }
    return switch (form.kind) {
      case LEAF -> form.isIgnored() ? any(form, scope) : leaves(form);
      case USE ->
          Iterables.transform(census.names(form, scope.names()), name -> Draft.name(form, name));
      case BINDER ->
          Iterables.transform(
              census.sorts(form), sort -> Draft.name(form, Name.fresh(sort, grammar.texts.get(0))));
      case EMBED -> List.of(Draft.unbuilt(form, List.of(Draft.hole(form.slot(0), size))));
      case CHOICE -> each(form.parts, node -> drafts(node, size, scope));
      case BIND ->
          each(ContiguousSet.closed(0, size), own -> binders(form, own, size - own, scope));
      case ALT -> each(parts(form, 0, size, scope), parts -> alternatives(form, parts));
      default ->
          each(
              arguments(form, size, scope),
              parts ->
                  form.inPattern ? List.of(Draft.unbuilt(form, parts)) : built(form, parts, scope));
    };
  }

  private Iterable<Draft> leaves(Form form) {
    return () ->
        Streams.stream(valuesOf(form))
            .distinct()
            .map(value -> form.leaf().draft(form, Shrinkable.unshrinkable(value)))
            .iterator();
  }

  /** One of the smallest values. */
  private Iterable<Draft> any(Form form, Scope scope) {
    return unlessRefused(() -> Drawing.repeatable(grammar).term(form, Draft.hole(form, 0), scope));
  }

  private Iterable<Draft> contents(Form holder, int size, Scope scope) {
    return holder.isIgnored() ? any(holder.slot(0), scope) : drafts(holder.slot(0), size, scope);
  }

  private Iterable<List<Draft>> arguments(Form form, int size, Scope scope) {
    if (form.isIgnored()) {
      return Iterables.transform(contents(form, size, scope), List::of);
    }
    return form.key != null && !form.inPattern
        ? subsets(form, List.of(), new Rank(0, 0), size, scope)
        : parts(form, 0, form.kind == Kind.NODE ? size - 1 : size, scope);
  }

  /** A set or map takes its elements in the order in which they are listed, and no key twice. */
  private Iterable<List<Draft>> subsets(
      Form form, List<Draft> taken, Rank from, int size, Scope scope) {
    if (size == 0) {
      return List.of(taken);
    }
    return each(
        Iterables.filter(census.splits(form, 0, size, scope.names()), s -> s.size() >= from.size),
        split -> {
          Iterable<Draft> elements = drafts(form.slot(0), split.size(), scope);
          long first = split.size() == from.size ? from.index : 0;
          return each(
              () ->
                  Streams.mapWithIndex(Streams.stream(elements), Pair::new).skip(first).iterator(),
              (Pair<Draft, Long> next) -> {
                List<Draft> more = FluentIterable.from(taken).append(next.first()).toList();
                return Draft.distinct(form, more).size() < more.size()
                    ? List.of()
                    : subsets(
                        form, more, new Rank(split.size(), next.second() + 1), split.left(), scope);
              });
        });
  }

  private Iterable<List<Draft>> parts(Form form, int index, int size, Scope scope) {
    Iterable<List<Draft>> longer =
        each(
            census.splits(form, index, size, scope.names()),
            split ->
                joined(
                    drafts(form.slot(index), split.size(), scope),
                    parts(form, index + 1, split.left(), scope)));
    return size == 0 && Census.mayEnd(form, index)
        ? Iterables.concat(List.of(List.<Draft>of()), longer)
        : longer;
  }

  private Iterable<Draft> alternatives(Form form, List<Draft> apart) {
    List<Name<?>> names = apart.get(0).binders();
    Iterable<List<Draft>> all = List.of(List.of());
    for (int i = apart.size() - 1; i > 0; i--) {
      all = joined(Alternatives.everyBinding(apart.get(i), names), all);
    }
    return Iterables.transform(
        joined(List.of(apart.get(0)), all), parts -> Draft.unbuilt(form, parts));
  }

  private Iterable<Draft> binders(Form form, int patternSize, int bodySize, Scope scope) {
    Iterable<Draft> patterns =
        each(
            drafts(form.slot(0), patternSize, scope),
            outline ->
                census.completions(form, outline, bodySize, scope.names()) == 0
                    ? List.of()
                    : patterns(form, outline, scope));
    return each(
        patterns,
        pattern ->
            form.parts.size() == 1
                ? built(form, List.of(pattern), scope)
                : each(
                    drafts(form.slot(1), bodySize, scope.under(pattern)),
                    body -> built(form, List.of(pattern, body), scope)));
  }

  /** The outline with its holes filled in every way. */
  private Iterable<Draft> patterns(Form binder, Draft outline, Scope scope) {
    List<View.Embedded> holes = View.ofUnbuilt(scope).terms(outline);
    Iterable<List<Draft>> fillings = List.of(List.of());
    for (int i = holes.size() - 1; i >= 0; i--) {
      View.Embedded hole = holes.get(i);
      fillings = joined(contents(hole.embed().form, hole.term().budget, hole.scope()), fillings);
    }
    return each(
        fillings,
        terms -> unlessRefused(() -> new Filling(terms).wholePattern(binder, outline, scope)));
  }

  /** Puts terms in a pattern's holes, from left to right. */
  private final class Filling extends Scoping {
    private final Iterator<Draft> terms;

    Filling(List<Draft> terms) {
      super(Enumerator.this.grammar);
      this.terms = terms.iterator();
    }

    @Override
    Draft term(Form slot, Draft hole, Scope scope) {
      return terms.next();
    }

    @Override
    Draft build(Form form, List<Draft> parts, Scope scope) {
      return noting(form, parts, scope);
    }
  }

  private Iterable<Draft> built(Form form, List<Draft> parts, Scope scope) {
    return unlessRefused(() -> noting(form, parts, scope));
  }

  private Draft noting(Form form, List<Draft> parts, Scope scope) {
    try {
      Draft built = Draft.build(form, parts, scope);
      accepted.add(form);
      return built;
    } catch (Rejection e) {
      refused.add(form);
      throw e;
    }
  }

  private static List<Draft> unlessRefused(Supplier<Draft> build) {
    return Rejection.unless(build).stream().toList();
  }

  /** Each head before each tail. */
  private Iterable<List<Draft>> joined(Iterable<Draft> heads, Iterable<List<Draft>> tails) {
    Supplier<Iterable<List<Draft>>> kept =
        Suppliers.memoize(
            () -> {
              List<List<Draft>> first = FluentIterable.from(tails).limit(KEPT).toList();
              return first.size() < KEPT ? first : tails;
            });
    return each(
        heads,
        head ->
            Iterables.transform(
                kept.get(), tail -> ImmutableList.<Draft>builder().add(head).addAll(tail).build()));
  }

  private <A, B> Iterable<B> each(Iterable<A> choices, Function<A, Iterable<B>> results) {
    return FluentIterable.from(choices)
        .transformAndConcat(
            choice -> {
              effort.spend();
              return results.apply(choice);
            });
  }
}
