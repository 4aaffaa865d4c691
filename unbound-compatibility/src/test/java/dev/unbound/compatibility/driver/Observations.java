package dev.unbound.compatibility.driver;

import dev.unbound.Name;
import dev.unbound.Permutation;
import dev.unbound.Terms;
import dev.unbound.compatibility.driver.Pool.Entry;
import dev.unbound.compatibility.driver.Term.Bare;
import dev.unbound.compatibility.driver.Term.Lit;
import dev.unbound.compatibility.driver.Term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Questions about a term. Each is asked before the term is pictured, so that it meets whatever work
 * was delayed. An order is recorded only where no age of an engine's names can have decided it.
 */
final class Observations {
  private static final Pattern FRESH_NAME = Pattern.compile("\\w+#\\d+");

  private final Run run;
  private final Dice dice;
  private final Names names;

  Observations(Run run) {
    this.run = run;
    this.dice = run.dice;
    this.names = run.names;
  }

  void any(Entry entry) {
    switch (dice.below(10)) {
      case 0 -> measure(entry);
      case 1 -> freeNames(entry.term());
      case 2, 3 -> occursFree(entry);
      case 4, 5, 6 -> compare(entry);
      case 7 -> sameObject(entry);
      case 8 -> walk(entry.term());
      default -> show(entry.term());
    }
  }

  /** Pictures a term, and puts it back with its true free names and size. */
  void measure(Entry entry) {
    Picture picture = run.picture(entry.term());
    run.note("picture", picture.text());
    run.pool.add(new Entry(entry.term(), picture.freeNames(), picture.size() / 2));
  }

  private void freeNames(Term term) {
    Set<Name<?>> free = Terms.freeNames(term);
    Picture picture = run.picture(term);
    run.note("freeNames", new TreeSet<>(names.labels(free)));
    Term ordered = withFixedOrder(term, picture);
    run.note("freeNames in order", names.labels(ordered == term ? free : Terms.freeNames(ordered)));
    run.note("freeNames of a sort", names.labels(Terms.freeNames(Type.class, ordered)));
  }

  private void occursFree(Entry entry) {
    for (int i = dice.between(1, 4); i > 0; i--) {
      Name<?> name = names.choose(entry.names());
      run.note("occursFree", names.label(name) + " " + Terms.occursFree(name, entry.term()));
    }
  }

  /** Unrelated terms differ at the root, so the other is mostly a copy or a near one. */
  private void compare(Entry entry) {
    Term a = entry.term();
    Term b =
        switch (dice.below(5)) {
          case 0 -> run.pool.pick().term();
          case 1 -> copy(a);
          case 2 -> withOneVariableChanged(a);
          default -> new Edits(run).any(entry).term();
        };
    int first = dice.below(3);
    int earlyOrder = first == 0 ? Terms.compare(a, b) : 0;
    boolean earlyHashes = first == 1 && Terms.alphaHash(a) == Terms.alphaHash(b);
    boolean equal = Terms.alphaEquals(a, b);
    run.note("alphaEquals", equal);
    run.note("equals", b.equals(a));
    if (equal) {
      boolean hashes = first == 1 ? earlyHashes : Terms.alphaHash(a) == Terms.alphaHash(b);
      run.note("hashes agree", hashes && a.hashCode() == b.hashCode());
    }
    int order = Integer.signum(first == 0 ? earlyOrder : Terms.compare(a, b));
    run.note("compare is antisymmetric", order == -Integer.signum(Terms.compare(b, a)));
    Picture picture = run.picture(List.of(a, b));
    run.note("picture", picture.text());
    Permutation untying = names.untying(picture.freeNames());
    if (!untying.support().isEmpty()) {
      run.note("compare is zero", order == 0);
      order = Integer.signum(Terms.compare(Terms.permute(untying, a), Terms.permute(untying, b)));
    }
    run.note("compare", order);
  }

  /** Equal, with every binder that holds a variable made anew. */
  private static Term copy(Term term) {
    return Terms.rewrite(
        Term.class, node -> node instanceof Var it ? new Var(it.name()) : node, term);
  }

  /** Repeats an earlier variable in the place of a later one, where it may be bound or free. */
  private Term withOneVariableChanged(Term term) {
    int chosen = dice.between(1, dice.oneIn(2) ? 4 : 60);
    List<Term> seen = new ArrayList<>();
    return Terms.rewrite(
        Term.class,
        node ->
            node instanceof Var && seen.add(node) && seen.size() == chosen + 1
                ? seen.get(chosen - 1)
                : node,
        term);
  }

  private void sameObject(Entry entry) {
    Term term = entry.term();
    Name<Term> name = names.choose(Term.class, entry.names());
    Name<Term> unused = names.fresh(Term.class, "x");
    Term substituted = Terms.subst(name, new Lit(-1 - dice.below(1 << 30)), term);
    Term renamed = Terms.rename(name, unused, term);
    String before = run.picture(term).text();
    for (Term result : List.of(substituted, renamed)) {
      boolean unchanged = run.picture(result).text().equals(before);
      run.note("same object", unchanged ? String.valueOf(result == term) : "changed");
    }
    run.note(
        "same object",
        Stream.of(
                Terms.rename(name, name, term),
                Terms.swap(unused, unused.fresh(), term),
                Terms.substAll(Map.of(unused, term), term),
                Terms.permute(Permutation.identity(), term),
                Terms.rewrite(Term.class, node -> node, term),
                Terms.mapChildren(Term.class, node -> node, term))
            .map(result -> result == term)
            .toList());
  }

  private void walk(Term term) {
    List<Term> children = Terms.children(Term.class, term);
    List<Term> terms = Terms.subterms(Term.class, term).toList();
    List<Type> types = Terms.subterms(Type.class, term).toList();
    boolean unordered = run.picture(term).hasUnordered();
    run.note("children", Picture.ofFragment(names, children).text());
    run.note("subterms", terms.stream().map(node -> node.getClass().getSimpleName()).toList());
    List<Term> leaves =
        terms.stream().filter(node -> node instanceof Var || node instanceof Bare).toList();
    run.note("subterms", Picture.ofFragment(names, List.of(leaves, dice.any(terms))).text());
    Stream<String> pictures = types.stream().map(type -> Picture.ofFragment(names, type).text());
    run.note("subterms", (unordered ? pictures.sorted() : pictures).toList());
  }

  private void show(Term term) {
    String shown = Terms.show(term);
    Picture picture = run.picture(term);
    if (picture.hasUnorderedBinders()) {
      return;
    }
    Term ordered = withFixedOrder(term, picture);
    Map<String, String> labels = new HashMap<>();
    run.picture(ordered)
        .freeNames()
        .forEach(name -> labels.put(name.toString(), names.label(name)));
    Matcher fresh = FRESH_NAME.matcher(ordered == term ? shown : Terms.show(ordered));
    run.note("show", fresh.replaceAll(name -> labels.getOrDefault(name.group(), "(not free)")));
  }

  private Term withFixedOrder(Term term, Picture picture) {
    return picture.hasUnordered() ? Terms.permute(names.untying(picture.freeNames()), term) : term;
  }
}
