package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.jqwik.Form.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/**
 * A value together with how it was made, which is what shrinking edits.
 *
 * <p>Every binder is a fresh name, and a use holds the very name that it refers to. So patterns are
 * linear and nothing is captured, however the texts collide.
 */
final class Draft {
  final Form form;
  final List<Draft> parts;

  /** Null in a hole, and above a part that was edited, until the draft is built again. */
  final @Nullable Object value;

  final @Nullable Shrinkable<?> leaf;

  /** In a hole, the size of the term that is to fill it; otherwise negative. */
  final int budget;

  /** The syntax records and enum cases here. A hole counts for its budget. */
  final int nodes;

  private Draft(
      Form form,
      List<Draft> parts,
      @Nullable Object value,
      @Nullable Shrinkable<?> leaf,
      int budget) {
    this.form = form;
    this.parts = parts;
    this.value = value;
    this.leaf = leaf;
    this.budget = budget;
    int sum = form.kind == Kind.NODE ? 1 : 0;
    for (Draft part : parts) {
      sum += part.nodes;
    }
    this.nodes = Math.max(sum, budget);
  }

  static Draft hole(Form form, int budget) {
    return new Draft(form, List.of(), null, null, Math.max(0, budget));
  }

  static Draft name(Form form, Name<?> name) {
    return new Draft(form, List.of(), name, null, -1);
  }

  static Draft leaf(Form form, Shrinkable<?> leaf) {
    return new Draft(form, List.of(), leaf.value(), leaf, -1);
  }

  static Draft unbuilt(Form form, List<Draft> parts) {
    return new Draft(form, parts, null, null, -1);
  }

  /**
   * Runs the constructor on parts that are built, and throws {@link Rejection} if it or a
   * constraint refuses.
   */
  static Draft build(Form form, List<Draft> parts) {
    if (form.kind == Kind.ALT
        && !parts.stream().allMatch(part -> Alternatives.agree(parts.get(0), part))) {
      throw new Rejection("the alternatives of a " + form.type + " bound different names");
    }
    List<Draft> kept = distinct(form, parts);
    List<@Nullable Object> values = new ArrayList<>();
    kept.forEach(part -> values.add(part.value));
    Object value;
    try {
      value = requireNonNull(form.maker.apply(values));
    } catch (RuntimeException | AssertionError e) {
      throw Rejection.byConstructor(form, e);
    }
    if (!form.constraint.test(value)) {
      throw Rejection.byConstraint(form);
    }
    return new Draft(form, kept, value, null, -1);
  }

  /** The parts without those that repeat an element of a set, or a key of a map. */
  static List<Draft> distinct(Form form, List<Draft> parts) {
    List<Draft> kept = new ArrayList<>();
    Set<Object> keys = new HashSet<>();
    for (Draft part : parts) {
      if (form.key == null || part.value == null || keys.add(form.key.apply(part.value))) {
        kept.add(part);
      }
    }
    return kept;
  }

  /**
   * As {@link #build(Form, List)}, with the scoped constraints too, unless they must wait for a
   * pattern.
   */
  static Draft build(Form form, List<Draft> parts, Scope scope) {
    Draft built = build(form, parts);
    if (!built.meetsScopedConstraint(scope)) {
      throw Rejection.byScopedConstraint(form);
    }
    return built;
  }

  boolean meetsScopedConstraint(Scope scope) {
    List<Object> patterns = scope.patterns();
    return patterns == null || value == null || form.scopedConstraint.test(value, patterns);
  }

  boolean isHole() {
    return budget >= 0;
  }

  Name<?> name() {
    return (Name<?>) requireNonNull(value);
  }

  Draft with(int index, Draft part) {
    List<Draft> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return unbuilt(form, changed);
  }

  /** With each outermost part that the rule changes replaced, and all above those unbuilt. */
  Draft replacing(UnaryOperator<Draft> rule) {
    Draft replaced = rule.apply(this);
    if (replaced != this) {
      return replaced;
    }
    List<Draft> changed = parts.stream().map(part -> part.replacing(rule)).toList();
    return changed.equals(parts) ? this : unbuilt(form, changed);
  }

  /** This draft and all below it, in pre-order. */
  List<Draft> all() {
    List<Draft> found = new ArrayList<>();
    collect(found);
    return found;
  }

  private void collect(List<Draft> found) {
    found.add(this);
    parts.forEach(part -> part.collect(found));
  }

  List<Name<?>> binders() {
    return extend(List.of());
  }

  /** The names in scope once this pattern's binders are, the innermost last. */
  List<Name<?>> extend(List<Name<?>> bound) {
    List<Name<?>> names = new ArrayList<>(bound);
    addBinders(names);
    return names;
  }

  private void addBinders(List<Name<?>> names) {
    if (form.kind == Kind.BINDER) {
      names.add(name());
    } else if (form.kind == Kind.ALT && !parts.isEmpty()) {
      parts.get(0).addBinders(names);
    } else if (form.inPattern) {
      parts.forEach(part -> part.addBinders(names));
    }
  }
}
