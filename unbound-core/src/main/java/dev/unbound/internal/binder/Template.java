package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.hooks.Derived;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A binder's pattern and body with slots for names. All its renamings and instances share it.
 *
 * <p>A flag that is not {@link #LOCAL} is also set in every template around, up to a closed one. It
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

  /** There is a map with terms for keys. This one is set around closed templates too. */
  public static final int TERM_KEYS = 32;

  /** It is narrow, binds one name and has no bare use of it, and is not {@link #KEYED}. */
  static final int SIMPLE = 64;

  /** The flags that say nothing of the templates around. */
  static final int LOCAL = USED | SIMPLE;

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

  private @Nullable Object hashed;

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
    this.flags = (flags & KEYED) == 0 ? flags : flags & ~SIMPLE;
  }

  /** What hashing has kept, or null. */
  public final @Nullable Object hashed() {
    Object kept = hashed;
    VarHandle.acquireFence();
    return kept;
  }

  public final void keepHashed(Object kept) {
    VarHandle.releaseFence();
    hashed = kept;
  }

  final boolean isBare(int slot) {
    return (bare >>> slot & 1) != 0;
  }

  public final boolean has(int anyFlag) {
    return (flags & anyFlag) != 0;
  }
}
