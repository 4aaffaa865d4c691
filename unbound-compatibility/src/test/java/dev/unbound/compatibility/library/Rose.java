package dev.unbound.compatibility.library;

import dev.unbound.Syntax;
import java.util.List;

/** Generic syntax, which a client fills with its own. */
@Syntax
public sealed interface Rose<T> {
  record Tip<T>(T value) implements Rose<T> {}

  record Fork<T>(List<Rose<T>> branches) implements Rose<T> {}
}
