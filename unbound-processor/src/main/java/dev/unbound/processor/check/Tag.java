package dev.unbound.processor.check;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;

/** The kinds of error and warning. Users search for these, so none is ever renamed. */
enum Tag {
  PATTERN_IN_TERM,
  BIND_IN_PATTERN,
  UNORDERED_PATTERN,
  MALFORMED_SHIFT,
  VOID_BODY,
  HIDDEN_NAMES,
  MISSING_SYNTAX,
  UNKNOWN_TYPE_ARGUMENT,
  MUTABLE_CONTAINER,
  ARRAY_COMPONENT,
  MISPLACED_OPAQUE,
  MISPLACED_SYNTAX,
  NON_SEALED_CASE,
  CLASS_CASE,
  PRIVATE_TYPE,
  CUSTOM_EQUALITY,
  MISPLACED_VARIABLE,
  MALFORMED_VARIABLE,
  DUPLICATE_VARIABLE,
  NARROW_COMPONENT,
  MALFORMED_ADAPTER,
  DUPLICATE_ADAPTER,
  UNRESOLVED_TYPE,
  MISSING_CORE,
  VERSION_MISMATCH,
  CANNOT_WRITE;

  /** A warning does not keep code from being generated. */
  boolean isWarning() {
    return this == VOID_BODY;
  }

  /** As in {@code [PatternInTerm]}. */
  @Override
  public String toString() {
    return Arrays.stream(name().split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining("", "[", "]"));
  }
}
