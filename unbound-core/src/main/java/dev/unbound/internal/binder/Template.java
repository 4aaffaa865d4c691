package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.hooks.Derived;
import org.jspecify.annotations.Nullable;

/**
 * A binder's pattern and body with slots for names. All its renamings and instances share it.
 *
 * <p>A flag other than {@link #USED} is also set in every template around, up to a closed one. It
 * only turns off short cuts, so it may be set in vain.
 */
public sealed class Template permits WideTemplate {
  /** The body uses one of the binders. */
  public static final int USED = 1;

  /** An {@code Ignore} holds names, so an equal binder may have other slots. */
  public static final int IGNORES = 2;

  /** The order in which slots first occur depends on their entries, or was not recorded. */
  public static final int UNRANKED = 4;

  /** Replacing one name may drop the uses of another: under a variable, or as elements merge. */
  public static final int DROPS = 8;

  /** Replacing a name may make two keys of a map equal, which the call must report. */
  public static final int KEYED = 16;

  /** Plain names with the sorts and texts of the binders. Never changed. */
  public final Name<?>[] binders;

  /** Null if it is one name. */
  public final @Nullable Object pattern;

  public final Object body;

  /** The generated code for the body, if it is a record, to save looking it up. */
  public final @Nullable Derived code;

  /** A bit for each free slot that is bare, unless the template is wide. */
  private final int bare;

  final int flags;

  /** For hashing to keep what it has found. */
  public volatile @Nullable Object hashed;

  Template(
      Name<?>[] binders,
      @Nullable Object pattern,
      Object body,
      @Nullable Derived code,
      int bare,
      int flags) {
    this.binders = binders;
    this.pattern = pattern;
    this.body = body;
    this.code = code;
    this.bare = bare;
    this.flags = flags;
  }

  final boolean isBare(int slot) {
    return (bare >>> slot & 1) != 0;
  }

  public final boolean has(int anyFlag) {
    return (flags & anyFlag) != 0;
  }
}
