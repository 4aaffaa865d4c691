package dev.unbound.processor.check;

/** A declaration mentions a type that does not exist yet. Another processor may generate it. */
final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unresolved(String name) {
    super(name, null, false, false);
  }
}
