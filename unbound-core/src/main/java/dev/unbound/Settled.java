package dev.unbound;

import dev.unbound.hooks.Derived;
import org.jspecify.annotations.Nullable;

/**
 * A binder in locally nameless form, with a summary of what it mentions. Every binder inside it is
 * settled too.
 *
 * <p>The pattern and the body lie under one frame, so the terms embedded in the pattern use the
 * same indices as the body does. In the pattern a placeholder stands for each binder, which lets
 * every pass but closing treat it as a plain term.
 *
 * <p>An index is <em>loose</em> if it reaches past this binder, and is then counted from just
 * outside it. The loose indices are known exactly unless the binder is <em>wide</em>: then only the
 * furthest is, and each binder around it is wide too, up to one that has no loose index.
 */
final class Settled {
  /** What most binders lack, kept apart so that they stay small. */
  private static final class Extras {
    final @Nullable Object pattern;
    final Name<?>[] binders;
    final int[] far;
    final int wideReach;

    Extras(@Nullable Object pattern, Name<?>[] binders, int[] far, int wideReach) {
      this.pattern = pattern;
      this.binders = binders;
      this.far = far;
      this.wideReach = wideReach;
    }
  }

  /** A plain name if that is the whole pattern and no loose index is far; otherwise Extras. */
  private final Object head;

  final Object body;

  /** The generated code for the body, if it is a record, to save looking it up. */
  final @Nullable Derived code;

  /** A bit for each loose index below 64; all ones in a wide binder. */
  final long near;

  /** The greatest id of a free name. */
  final long newest;

  /** A Bloom filter of the free names, and the flags of {@link Summary}. */
  final int bits;

  /** Zero until asked for. A race only repeats work. */
  int hash;

  private Settled(Object head, Object body, @Nullable Derived code, Summary summary, int flags) {
    this.head = head;
    this.body = body;
    this.code = code;
    this.near = summary.wideReach > 0 ? -1 : summary.near;
    this.newest = summary.newest;
    this.bits = summary.bits | flags;
  }

  /** A binder of one name. */
  static Settled of(
      Name<?> binder, Object body, @Nullable Derived code, Summary summary, int flags) {
    Name<?> plain = binder.stem().plain;
    Object head =
        summary.isNear()
            ? plain
            : new Extras(null, new Name<?>[] {plain}, summary.far(), summary.wideReach);
    return new Settled(head, body, code, summary, flags);
  }

  /** A binder of any other pattern. */
  static Settled of(Object pattern, Name<?>[] binders, Object body, Summary summary, int flags) {
    Extras extras = new Extras(pattern, binders, summary.far(), summary.wideReach);
    return new Settled(extras, body, codeFor(body), summary, flags);
  }

  /** The same binders over other contents. */
  Settled with(@Nullable Object newPattern, Object newBody, Summary summary) {
    int kept = bits & (Summary.USED | Summary.DROPS);
    if (newPattern != null) {
      return of(newPattern, binders(), newBody, summary, kept);
    }
    Derived newCode = newBody.getClass() == body.getClass() ? code : codeFor(newBody);
    return of(firstBinder(), newBody, newCode, summary, kept);
  }

  private static @Nullable Derived codeFor(Object body) {
    return Shapes.of(body) instanceof RecordShape record ? record.code : null;
  }

  /** Whether the pattern is one name and {@link #near} holds every loose index. */
  boolean isSimple() {
    return head instanceof Name<?>;
  }

  /** The pattern, or null if it is one name. */
  @Nullable Object pattern() {
    return head instanceof Extras extras ? extras.pattern : null;
  }

  /** Names with the sorts and texts of the binders. The array must not be changed. */
  Name<?>[] binders() {
    return head instanceof Extras extras ? extras.binders : new Name<?>[] {(Name<?>) head};
  }

  Name<?> firstBinder() {
    return head instanceof Name<?> name ? name : ((Extras) head).binders[0];
  }

  int arity() {
    return head instanceof Extras extras ? extras.binders.length : 1;
  }

  /** The loose indices from 64 up, in order, unless the binder is wide. */
  int[] far() {
    return head instanceof Extras extras ? extras.far : Summary.NO_INDICES;
  }

  boolean isWide() {
    return head instanceof Extras extras && extras.wideReach > 0;
  }

  /** Whether {@link #near} holds every loose index. */
  boolean isNear() {
    return !(head instanceof Extras extras) || (extras.far.length == 0 && extras.wideReach == 0);
  }

  boolean isClosed() {
    return near == 0 && far().length == 0;
  }

  /** One more than the furthest loose index. */
  int reach() {
    if (head instanceof Extras extras) {
      if (extras.wideReach > 0) {
        return extras.wideReach;
      }
      if (extras.far.length > 0) {
        return extras.far[extras.far.length - 1] + 1;
      }
    }
    return Long.SIZE - Long.numberOfLeadingZeros(near);
  }

  /** False only if no loose index is at least {@code from} and below {@code to}. */
  boolean mayUse(int from, int to) {
    if (isWide()) {
      return reach() > from;
    }
    if (from < Long.SIZE && near >>> from != 0) {
      return from + Long.numberOfTrailingZeros(near >>> from) < to;
    }
    for (int index : far()) {
      if (index >= from) {
        return index < to;
      }
    }
    return false;
  }

  /** False only if no free name is in the filter and has an id of at least {@code oldest}. */
  boolean mayHold(int filter, long oldest) {
    return (bits & filter) != 0 && newest >= oldest;
  }

  boolean has(int flags) {
    return (bits & flags) != 0;
  }
}
