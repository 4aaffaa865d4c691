package dev.unbound.processor.check;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;

/**
 * An error, not yet reported. One mistake is often found from several directions.
 *
 * @param tag its kind
 * @param message what was found and how to fix it
 * @param element where it goes
 * @param entry the entry of the element's {@code @Syntax} annotation that it is about
 * @param mistake what has to change; only the first problem with each is reported
 * @param explainedBy other mistakes, any of which makes this a mere consequence
 */
record Problem(
    Tag tag,
    String message,
    Element element,
    Optional<AnnotationValue> entry,
    Object mistake,
    List<?> explainedBy) {

  static Problem at(Element element, Tag tag, String message) {
    return new Problem(tag, message, element, Optional.empty(), List.of(element, tag), List.of());
  }

  /** A component gets one error at most. */
  static Problem at(Part part, Tag tag, String message) {
    return at(part.site(), tag, message).causedBy(part.key());
  }

  Problem causedBy(Object cause) {
    return new Problem(tag, message, element, entry, cause, explainedBy);
  }

  Problem unlessReported(List<?> mistakes) {
    return new Problem(tag, message, element, entry, mistake, mistakes);
  }

  Problem onEntry(AnnotationValue value) {
    return new Problem(tag, message, element, Optional.of(value), message, explainedBy);
  }
}
