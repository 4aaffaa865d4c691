package dev.unbound.jqwik;

import dev.unbound.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The message of a failed check: what went wrong, and a line for each thing that shows it. */
final class Failure {
  private final StringBuilder message;

  Failure(String problem) {
    message = new StringBuilder(problem);
  }

  /** {@link Terms#show} spells binders apart, which hides the collision that may be the cause. */
  Failure term(String label, Object term) {
    List<String> texts = Respelling.binderTexts(term);
    return text(label, Terms.show(term) + (texts.isEmpty() ? "" : ", with binder texts " + texts));
  }

  Failure value(String label, @Nullable Object value) {
    return text(label, value == null ? null : Terms.show(value));
  }

  Failure text(String label, @Nullable Object text) {
    message.append("\n  ").append(label).append(": ").append(text);
    return this;
  }

  AssertionError error() {
    return new AssertionError(message.toString());
  }

  AssertionError error(Throwable cause) {
    return new AssertionError(message.toString(), cause);
  }
}
