package dev.unbound.internal.pattern;

import org.jspecify.annotations.Nullable;

/**
 * The run of a pattern's binders that one {@link Rebind}, {@link Telescope} or {@link Rec} scopes
 * over a place in it, linked to the runs of those further out. Skew-binary jump pointers keep a
 * search logarithmic in how deep they nest.
 */
final class Scope {
  final @Nullable Scope outer;
  final int from;

  /** For a {@code Rec}, set again once its last binder has been read. */
  int to;

  /** The scopes from this one out to {@code jump}, but not that, all lie within the span. */
  @Nullable Scope jump;

  int spanFrom;
  int spanTo;
  private int spanned = 1;

  Scope(@Nullable Scope outer, int from, int to) {
    this.outer = outer;
    this.from = from;
    this.to = to;
  }

  /** Call once every run is complete, on outer scopes first. */
  void link() {
    jump = outer;
    spanFrom = from;
    spanTo = to;
    if (outer != null && outer.jump != null && outer.spanned == outer.jump.spanned) {
      Scope further = outer.jump;
      jump = further.jump;
      spanned += 2 * outer.spanned;
      spanFrom = further.spanFrom;
      spanTo = Math.max(to, Math.max(outer.spanTo, further.spanTo));
    }
  }
}
