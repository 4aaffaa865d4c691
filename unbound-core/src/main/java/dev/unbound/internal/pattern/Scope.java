package dev.unbound.internal.pattern;

import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.Telescope;
import org.jspecify.annotations.Nullable;

/**
 * The run of a pattern's {@link Sites} that one {@link Rebind}, {@link Telescope} or {@link Rec}
 * scopes over a place in it, linked to the runs of those further out. Skew-binary jump pointers
 * keep a search logarithmic in how deep they nest.
 */
final class Scope {
  final @Nullable Scope outer;
  final int from;

  /** For a {@code Rec}, set again once its last binder has been read. */
  int to;

  /** How many binders the run has. The alternatives of an {@code Alt} count once. */
  int binders;

  /** Whether this or an outer one is a {@code Rec}'s, whose run holds all the inner ones. */
  private final boolean recursive;

  /** How many binders are visible here, with those of the outer scopes. */
  int visible;

  /** The scopes from this one out to {@code jump}, but not that, all lie within the span. */
  @Nullable Scope jump;

  int spanFrom;
  int spanTo;
  private int spanned = 1;

  Scope(@Nullable Scope outer, int from, int to, int binders, boolean ofRec) {
    this.outer = outer;
    this.from = from;
    this.to = to;
    this.binders = binders;
    this.recursive = ofRec || (outer != null && outer.recursive);
  }

  /** Call once every run is complete, on outer scopes first. */
  void link() {
    visible = outer == null ? binders : outer.visible + (outer.recursive ? 0 : binders);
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

  /** The scope whose run gives the visible binder with this number. */
  Scope giving(int number) {
    Scope scope = this;
    while (scope.outer != null && scope.outer.visible > number) {
      scope = scope.jump != null && scope.jump.visible > number ? scope.jump : scope.outer;
    }
    return scope;
  }
}
