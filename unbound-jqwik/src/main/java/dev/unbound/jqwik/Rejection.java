package dev.unbound.jqwik;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value could not be made this way, though it may be another. It never reaches the user. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  static final String OTHER_VALUES =
      "Give the constructor values that it accepts with withComponent or withLeaf";

  static final String OUTER_NAMES =
      "To a test given to withConstraint, the names bound outside its node look free. If it needs their binders, as a type checker does, use withScopedConstraint";

  /** What the user might do if this keeps happening, as a sentence without its end. */
  final String remedy;

  Rejection(String reason) {
    this(reason, OTHER_VALUES, null);
  }

  private Rejection(String reason, String remedy, @Nullable Throwable cause) {
    super(reason, cause, false, false);
    this.remedy = remedy;
  }

  /** The result, unless it is rejected. */
  static <T> Optional<T> unless(Supplier<T> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (Rejection e) {
      return Optional.empty();
    }
  }

  static Rejection byConstructor(Form form, Throwable cause) {
    return new Rejection(
        "a " + form.type + " could not be built (" + cause + ")", OTHER_VALUES, cause);
  }

  static Rejection byConstraint(Form form) {
    return new Rejection("a " + form.type + " did not meet its constraint", OUTER_NAMES, null);
  }

  static Rejection byScopedConstraint(Form form) {
    return new Rejection(
        "a " + form.type + " did not meet a scoped constraint",
        "Loosen the constraint, build such terms with Rules",
        null);
  }
}
