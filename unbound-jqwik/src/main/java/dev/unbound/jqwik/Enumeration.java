package dev.unbound.jqwik;

import static com.google.common.math.LongMath.saturatedAdd;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterators;
import com.google.common.graph.Traverser;
import dev.unbound.SetBind;
import dev.unbound.jqwik.Form.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ExhaustiveGenerator;

/** Every term of a grammar, smallest first, and each once. */
final class Enumeration {
  /** Listing recurses as deep as a term is large. */
  static final int LARGEST = 200;

  private final Grammar grammar;

  /** The forms that equality looks at: those outside every {@code Ignore}. */
  private final List<Form> compared;

  private final Map<Form, ExhaustiveGenerator<?>> leaves = new HashMap<>();

  /** No term is larger than this, or than the maximum. */
  private final int largest;

  Enumeration(Grammar grammar) {
    this.grammar = grammar;
    Traverser<Form> forms = Traverser.forGraph(form -> form.isIgnored() ? List.of() : form.parts);
    compared = FluentIterable.from(forms.depthFirstPreOrder(grammar.root)).toList();
    largest = Math.min(grammar.maxSize, largest(grammar.root, new HashMap<>()));
  }

  private static int largest(Form form, Map<Form, Integer> known) {
    // A form that is met inside itself has no largest value.
    Integer size = known.putIfAbsent(form, Grammar.NONE);
    if (size != null) {
      return size;
    }
    int most = form.kind == Kind.NODE ? 1 : 0;
    for (Form part : form.parts) {
      int inner = largest(part, known);
      most =
          form.kind == Kind.CHOICE ? Math.max(most, inner) : Math.min(Grammar.NONE, most + inner);
    }
    known.put(form, form.isList() ? Grammar.NONE : most);
    return requireNonNull(known.get(form));
  }

  /** Asks jqwik for the values of each leaf, and gives the first for which it has none. */
  Optional<Form> readLeaves(long most) {
    for (Form form : compared) {
      if (form.kind == Kind.LEAF && !form.isIgnored()) {
        Optional<? extends ExhaustiveGenerator<?>> values = form.leaf().values().exhaustive(most);
        if (values.isEmpty()) {
          return Optional.of(form);
        }
        leaves.put(form, values.get());
      }
    }
    return Optional.empty();
  }

  Iterator<Object> all() {
    Optional<Form> endless = readLeaves(ExhaustiveGenerator.MAXIMUM_SAMPLES_TO_GENERATE);
    if (endless.isPresent()) {
      throw new IllegalArgumentException(
          "jqwik cannot enumerate the %s in %s. Give it a few values with withLeaf or withComponent, such as Arbitraries.of(...), or leave its case out with withWeight(..., 0)."
              .formatted(endless.get().type, endless.get().leaf().place()));
    }
    return terms(enumerator(Effort.unlimited()));
  }

  /** For use once the leaves are read. */
  Enumerator enumerator(Effort effort) {
    return new Enumerator(grammar, leaves, effort);
  }

  Iterator<Object> terms(Enumerator enumerator) {
    Iterator<Object> terms =
        FluentIterable.from(ContiguousSet.closed(0, largest))
            .transformAndConcat(size -> enumerator.drafts(grammar.root, checked(size), Scope.EMPTY))
            .transform(this::term)
            .iterator();
    Set<Object> seen = new HashSet<>();
    return mayRepeat() ? Iterators.filter(terms, seen::add) : terms;
  }

  private Object term(Draft draft) {
    Object term = requireNonNull(draft.value);
    grammar.checkScope(term, List.of());
    return term;
  }

  private int checked(int size) {
    if (size > LARGEST) {
      throw new IllegalArgumentException(
          "Every %s up to size %d has been given, and larger ones cannot be enumerated. Lower withMaxSize from %d."
              .formatted(grammar.root.type, LARGEST, grammar.maxSize));
    }
    return size;
  }

  /** At least as many as there are terms. It stops counting once it has passed {@code most}. */
  long bound(Enumerator enumerator, long most) {
    long total = 0;
    for (int size = 0; size <= largest && total <= most; size++) {
      total = saturatedAdd(total, enumerator.census.count(grammar.root, size, List.of()));
    }
    return total;
  }

  boolean isTooDeep() {
    return largest > LARGEST;
  }

  /** Whether two drafts can be of one term. */
  boolean mayRepeat() {
    return compared.stream()
        .anyMatch(form -> form.key != null || form.isAdapted || form.type.raw() == SetBind.class);
  }

  /**
   * Whether random terms can be what these cannot: other values in an {@code Ignore}, or more
   * elements that hold no node, which count for nothing there.
   */
  boolean leavesOutSome() {
    return compared.stream()
        .anyMatch(
            form ->
                form.isIgnored()
                    ? !isConstant(form)
                    : form.isList() && grammar.size(form.slot(0), Grammar.ALL_SORTS) == 0);
  }

  private static boolean isConstant(Form ignored) {
    return ignored.parts.size() == 1
        && ignored.slot(0).kind == Kind.LEAF
        && ignored.slot(0).leaf().values().exhaustive(1).isPresent();
  }
}
