package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Ignore;
import dev.unbound.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One way to make values of a type, as a term or as a pattern. Forms refer to each other in cycles,
 * so {@link FormReader} fills them in after making them; nothing changes them later.
 */
final class Form {
  enum Kind {
    /** One of the parts, which are the cases of a syntax type. */
    CHOICE,
    /** A syntax record, or an enum case with its constant as the only part. These are the nodes. */
    NODE,
    /** All the parts, with no effect on scope. */
    GROUP,
    /** Any number of the only part. */
    SEQUENCE,
    TELESCOPE,
    /** One or more of the only part, which all bind the same names. */
    ALT,
    /** A pattern, and then a body unless it is a {@code TRec}. */
    BIND,
    /** A term in a pattern: {@code Embed} or {@code Ignore}. */
    EMBED,
    REBIND,
    REC,
    SHIFT,
    /** A name in a term. */
    USE,
    /** A name in a pattern. */
    BINDER,
    LEAF
  }

  final int id;
  final Kind kind;
  final Ground type;
  final boolean inPattern;
  final List<Form> parts = new ArrayList<>();

  /** Of a choice, one for each part. */
  final List<Integer> weights = new ArrayList<>();

  /** Makes the value from those of the parts. */
  Function<List<?>, ?> maker = values -> values.get(0);

  /** What the user requires of a node. */
  Predicate<Object> constraint = value -> true;

  /** The same, given the patterns whose binders the node sees. */
  BiPredicate<Object, List<Object>> scopedConstraint = (value, patterns) -> true;

  /** Of a sequence. */
  int maxLength = Integer.MAX_VALUE;

  /** Of a sequence whose elements must differ: what they must differ in. */
  @Nullable UnaryOperator<Object> key;

  /** Whether the user builds it from its elements, perhaps without regard to their order. */
  boolean isAdapted;

  /** Of a leaf. */
  @Nullable Leaf source;

  Form(int id, Kind kind, Ground type, boolean inPattern) {
    this.id = id;
    this.kind = kind;
    this.type = type;
    this.inPattern = inPattern;
  }

  boolean isSequence() {
    return kind == Kind.SEQUENCE || kind == Kind.TELESCOPE || kind == Kind.ALT;
  }

  /** Whether it is a sequence of any length, unlike an {@code Optional}. */
  boolean isList() {
    return isSequence() && maxLength > 1;
  }

  boolean isIgnored() {
    return type.raw() == Ignore.class;
  }

  Leaf leaf() {
    return requireNonNull(source);
  }

  /** The form of the value at an index among this one's parts. */
  Form slot(int index) {
    return parts.get(isSequence() ? 0 : index);
  }

  /** Whether a value of the other form can stand where this one is expected. */
  boolean admits(Form other) {
    return other == this || (kind == Kind.CHOICE && parts.contains(other));
  }

  /** Of a name: whether it can be this one. */
  boolean accepts(Name<?> name) {
    return isOfAnySort() || sort() == name.sort();
  }

  boolean isOfAnySort() {
    return type.argument(0).equals(Ground.ANY);
  }

  Class<?> sort() {
    return type.argument(0).erased();
  }

  /** Whether there can be nodes below this form, so that it has a use for a larger size. */
  boolean grows() {
    for (Form part : parts) {
      // Every cycle passes through a choice.
      if (part.kind == Kind.CHOICE || part.grows()) {
        return true;
      }
    }
    return kind == Kind.CHOICE;
  }
}
