package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Patterns;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The laws of {@link SyntaxContract}. What each expects comes from the draft alone. */
final class Laws {
  private static final String CHILDREN =
      " An Adapter must list every child, and rebuild with the new children in their order.";

  private final Grammar grammar;
  private final Draft draft;
  private final Object term;

  Laws(Sample sample) {
    grammar = sample.grammar;
    draft = sample.draft;
    term = sample.value();
  }

  private Set<Name<?>> generatedFreeNames() {
    return draft.all().stream()
        .filter(part -> part.form.kind == Kind.USE && grammar.freeNames.contains(part.name()))
        .map(Draft::name)
        .collect(ImmutableSet.toImmutableSet());
  }

  void freeNames() {
    Set<Name<?>> expected = generatedFreeNames();
    Set<Name<?>> actual = Terms.freeNames(term);
    if (!expected.equals(actual)
        || grammar.freeNames.stream()
            .anyMatch(name -> Terms.occursFree(name, term) != expected.contains(name))) {
      throw failure(
          "The free names are not those that were generated." + CHILDREN, expected, actual);
    }
  }

  void variants() {
    for (Draft twin : twin().stream().toList()) {
      Object other = requireNonNull(twin.value);
      expectSame("Other binders made another term.", term, other);
      if (term.hashCode() != other.hashCode()) {
        throw failure("Equal terms differ in their hashCode.", term, other);
      }
      expectConsistent(term, other);
    }
  }

  void neighbours() {
    for (Draft part : draft.all()) {
      // Under a binder a record's equals is the library's, so each part is compared on its own.
      near(part, 2)
          .filter(other -> other.form.kind != Kind.LEAF)
          .forEach(
              other -> expectConsistent(requireNonNull(part.value), requireNonNull(other.value)));
    }
  }

  /** Drafts that differ from this one in one small way, at most {@code depth} parts down. */
  private static Stream<Draft> near(Draft draft, int depth) {
    if (draft.leaf != null) {
      return draft.leaf.shrink().limit(2).map(leaf -> Draft.leaf(draft.form, leaf));
    }
    List<List<Draft>> changed = new ArrayList<>();
    if (draft.form.isSequence() && !draft.parts.isEmpty()) {
      changed.add(Lists.reverse(draft.parts));
      changed.add(draft.parts.subList(1, draft.parts.size()));
      changed.add(draft.parts.subList(0, draft.parts.size() - 1));
    }
    for (int i = 0; depth > 0 && i < draft.parts.size(); i++) {
      for (Draft other : near(draft.parts.get(i), depth - 1).toList()) {
        changed.add(draft.with(i, other).parts);
      }
    }
    return changed.stream()
        .flatMap(parts -> Rejection.unless(() -> Draft.build(draft.form, parts)).stream());
  }

  void opening() {
    for (Draft part : draft.all()) {
      if (part.form.kind == Kind.BIND && part.value instanceof Bind<?, ?> bind) {
        Draft pattern = part.parts.get(0);
        List<Name<?>> generated = pattern.binders();
        List<Name<?>> binders = Patterns.binders(requireNonNull(pattern.value));
        if (!Set.copyOf(generated).equals(Set.copyOf(binders))) {
          throw failure(
              "A pattern's binders are not those that were generated." + CHILDREN,
              generated,
              binders);
        }
        Opened<?, ?> opened = bind.unbindAs(binders);
        expectSame("Opening changed a pattern.", pattern.value, opened.pattern());
        expectSame(
            "Opening changed a body.", requireNonNull(part.parts.get(1).value), opened.body());
      }
    }
  }

  void renaming() {
    for (Name<?> name : generatedFreeNames()) {
      Name<?> other = name.fresh();
      Optional<Draft> expected =
          replace(part -> name.equals(part.value) ? Draft.name(part.form, other) : part);
      if (expected.isPresent()) {
        expectSame(
            "Renaming " + name + " went wrong.",
            requireNonNull(expected.get().value),
            Terms.permute(Renamings.swap(name, other), term));
      }
    }
  }

  void substitution() {
    // Parts of the twin have free names that look like the term's binders, and so invite capture.
    List<Draft> values = twin().map(Draft::all).orElse(List.of());
    for (Name<?> name : generatedFreeNames()) {
      if (draft.all().stream().anyMatch(part -> isVariable(part, name))) {
        values.stream()
            .filter(part -> !part.form.inPattern && part.form.kind == Kind.NODE)
            .filter(part -> name.sort().isInstance(part.value) && !isVariable(part, name))
            .reduce((first, second) -> second)
            .ifPresent(value -> substitute(Casts.restore(name), value));
      }
    }
  }

  private void substitute(Name<Object> name, Draft replacement) {
    Optional<Draft> built = replace(part -> isVariable(part, name) ? replacement : part);
    if (built.isEmpty() || hasVariableInKey(name)) {
      return;
    }
    Object expected = requireNonNull(built.get().value);
    Object value = requireNonNull(replacement.value);
    String what = " %s for %s went wrong.".formatted(Terms.show(value), name);
    expectSame("Substituting" + what, expected, Terms.subst(name, value, term));
    // A bare name stays under substitution, but is given a fresh one by instantiation.
    if (!Terms.occursFree(name, expected)) {
      expectSame(
          "Instantiating with" + what, expected, Terms.instantiate(Bind.of(name, term), value));
    }
  }

  /** Two keys might then become one, which the library rightly refuses. */
  private boolean hasVariableInKey(Name<?> name) {
    return draft.all().stream()
        .filter(part -> part.form.isSequence() && Map.class.isAssignableFrom(part.form.type.raw()))
        .flatMap(map -> map.parts.stream())
        .flatMap(entry -> entry.parts.stream().limit(1))
        .flatMap(key -> key.all().stream())
        .anyMatch(part -> isVariable(part, name));
  }

  private static boolean isVariable(Draft node, Name<?> name) {
    return node.form.kind == Kind.NODE
        && node.form.type.raw().isAnnotationPresent(Variable.class)
        && name.sort().isInstance(node.value)
        && node.parts.stream()
            .anyMatch(part -> name.equals(part.value) && !part.form.isOfAnySort());
  }

  /** The term again, with each binder another name that has the first text. */
  private Optional<Draft> twin() {
    Map<Name<?>, Name<?>> others = new HashMap<>();
    for (Draft part : draft.all()) {
      if (part.form.kind == Kind.BINDER) {
        others.put(part.name(), Name.fresh(part.name().sort(), grammar.texts.get(0)));
      }
    }
    return replace(
        part ->
            part.value instanceof Name<?> name && others.containsKey(name)
                ? Draft.name(part.form, others.get(name))
                : part);
  }

  private Optional<Draft> replace(UnaryOperator<Draft> rule) {
    return Rejection.unless(() -> replace(draft, rule));
  }

  private static Draft replace(Draft draft, UnaryOperator<Draft> rule) {
    Draft replaced = rule.apply(draft);
    return replaced != draft || draft.parts.isEmpty()
        ? replaced
        : Draft.build(draft.form, draft.parts.stream().map(part -> replace(part, rule)).toList());
  }

  private void expectSame(String problem, Object expected, Object actual) {
    if (!expected.equals(actual) || !Terms.alphaEquals(expected, actual)) {
      throw failure(problem + CHILDREN, expected, actual);
    }
  }

  private void expectConsistent(Object a, Object b) {
    boolean equal = a.equals(b);
    if (equal != Terms.alphaEquals(a, b)) {
      throw twoValues(
          "equals says %s, but Terms.alphaEquals says %s. An Adapter's children, label and isOrdered must tell apart just what equals does."
              .formatted(equal, !equal),
          a,
          b);
    }
    if (equal && Terms.alphaHash(a) != Terms.alphaHash(b)) {
      throw twoValues(
          "Equal values differ in Terms.alphaHash. Check the hashCode of leaves.", a, b);
    }
    if (!isOrderedConsistently(a, b, equal)) {
      throw twoValues("Terms.compare disagrees with equals. Check the compareTo of leaves.", a, b);
    }
  }

  private static boolean isOrderedConsistently(Object a, Object b, boolean equal) {
    try {
      int order = Integer.signum(Terms.compare(a, b));
      return (order == 0) == equal && order == -Integer.signum(Terms.compare(b, a));
    } catch (IllegalArgumentException leavesHaveNoOrder) {
      return true;
    }
  }

  /** By their own {@code toString}, since the library cannot show what an adapter hides. */
  private static AssertionError twoValues(String problem, Object a, Object b) {
    return new Failure(problem).text("one", a).text("other", b).error();
  }

  private AssertionError failure(String problem, Object expected, Object actual) {
    return new Failure(problem)
        .text("term", term)
        .text("expected", expected)
        .text("actual", actual)
        .error();
  }
}
