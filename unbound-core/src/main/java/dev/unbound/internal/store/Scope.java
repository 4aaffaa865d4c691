package dev.unbound.internal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An opened binder. Its names are numbered from {@link #base}, which is the greatest {@link #top}
 * among the binders directly inside it that use one of them. So no binder between a name and a use
 * has its number, and the numbers inside a term do not depend on where it stands.
 */
final class Scope {
  final BinderKind kind;

  List<Variable> own;

  /** A part. A set binder has no pattern, and a recursive one no body. */
  @Nullable Object pattern;

  @Nullable Object body;

  int base;

  /** One more than the greatest number bound here or inside. */
  int top;

  /** Whether it uses a name of the scope directly around its first occurrence. */
  boolean usesOuter;

  /** Whether a set or a map lies anywhere inside. */
  boolean holdsUnordered;

  /** The times of the uses inside it, as {@link Variable#firstUseIn} counts them. */
  final int start;

  int end;

  /** Its free variables if it is met again, and otherwise null. */
  @Nullable List<Variable> free;

  Scope(BinderKind kind, List<Variable> own, int start) {
    this.kind = kind;
    this.own = own;
    this.start = start;
  }
}
