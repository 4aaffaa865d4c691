package dev.unbound.jqwik;

import com.google.common.collect.Streams;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;

/** The ways to make a draft smaller, the boldest first. {@link Repair} sees to their scoping. */
final class Edits {
  /** A part of the draft, and how to put another in its place. */
  private record Site(Form slot, Draft draft, UnaryOperator<Draft> replace) {}

  private final Grammar grammar;

  Edits(Grammar grammar) {
    this.grammar = grammar;
  }

  Stream<Draft> of(Draft whole) {
    return of(grammar.root, whole);
  }

  private Stream<Draft> of(Form slot, Draft whole) {
    List<Site> sites = new ArrayList<>(List.of(new Site(slot, whole, draft -> draft)));
    for (int next = 0; next < sites.size(); next++) {
      Site site = sites.get(next);
      for (int i = 0; i < site.draft.parts.size(); i++) {
        int index = i;
        sites.add(
            new Site(
                site.draft.form.slot(i),
                site.draft.parts.get(i),
                part -> site.replace.apply(site.draft.with(index, part))));
      }
    }
    return Stream.<Function<Site, Stream<Draft>>>of(
            site -> Streams.concat(smallest(site), subterms(site), shorter(site), fewerNames(site)),
            Edits::simplerLeaves)
        .flatMap(edit -> sites.stream().flatMap(site -> edit.apply(site).map(site.replace)));
  }

  /** The smallest term of each case that is no larger than what is there. */
  private Stream<Draft> smallest(Site site) {
    if (site.slot.kind != Kind.CHOICE) {
      return Stream.empty();
    }
    return site.slot.parts.stream()
        .filter(node -> grammar.size(node, Grammar.ALL_SORTS) <= site.draft.nodes)
        .sorted(Comparator.comparingInt(node -> grammar.size(node, Grammar.ALL_SORTS)))
        .flatMap(node -> node.inPattern ? pattern(node) : Stream.of(Draft.hole(node, 0)));
  }

  private Stream<Draft> pattern(Form node) {
    return Rejection.unless(
        () -> Drawing.repeatable(grammar).draw(node, 0, Scope.EMPTY, Grammar.ALL_SORTS))
        .stream();
  }

  /** This is also how a binder is dropped: its body takes its place. */
  private static Stream<Draft> subterms(Site site) {
    return site.draft.all().stream()
        .skip(1)
        .filter(part -> site.slot.admits(part.form))
        .sorted(Comparator.comparingInt(part -> part.nodes));
  }

  private static Stream<Draft> shorter(Site site) {
    Form form = site.draft.form;
    List<Draft> parts = site.draft.parts;
    if (!form.isSequence()) {
      return Stream.empty();
    }
    Stream<List<Draft>> withoutOne =
        IntStream.range(0, parts.size())
            .mapToObj(i -> Stream.concat(parts.stream().limit(i), parts.stream().skip(i + 1L)))
            .map(Stream::toList);
    Stream<List<Draft>> none = parts.size() > 1 ? Stream.of(List.of()) : Stream.empty();
    return Stream.concat(none, withoutOne).map(kept -> Draft.unbuilt(form, kept));
  }

  /** A name can leave an {@code Alt} only by leaving every alternative at once. */
  private Stream<Draft> fewerNames(Site site) {
    Form form = site.draft.form;
    List<Draft> parts = site.draft.parts;
    if (form.kind != Kind.ALT || parts.size() < 2) {
      return Stream.empty();
    }
    return of(form.slot(0), parts.get(0))
        .filter(first -> !Alternatives.agree(first, parts.get(0)))
        .flatMap(
            first -> {
              List<Draft> edited = new ArrayList<>(List.of(first));
              for (Draft other : parts.subList(1, parts.size())) {
                of(form.slot(0), other)
                    .filter(candidate -> Alternatives.agree(first, candidate))
                    .findFirst()
                    .ifPresent(edited::add);
              }
              return edited.size() == parts.size()
                  ? Stream.of(Draft.unbuilt(form, edited))
                  : Stream.empty();
            });
  }

  private static Stream<Draft> simplerLeaves(Site site) {
    Shrinkable<?> leaf = site.draft.leaf;
    return leaf == null ? Stream.empty() : leaf.shrink().map(l -> Draft.leaf(site.draft.form, l));
  }
}
