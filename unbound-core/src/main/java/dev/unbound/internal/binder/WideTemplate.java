package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.hooks.Derived;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The template of a {@link Wide} closure. Its free slots are numbered as its heir's are. */
public final class WideTemplate extends Template {
  final @Nullable Heir heir;

  /** The free slots that the heir does not take. */
  final List<Name<?>> added;

  /** No slot here, or in any heir below, has this index or a greater. */
  final int limit;

  /** Null until asked for. A race only repeats work. */
  @Nullable Ranks ranks;

  WideTemplate(
      Name<?>[] binders,
      @Nullable Object pattern,
      Object body,
      @Nullable Derived code,
      int flags,
      @Nullable Heir heir,
      List<Name<?>> added,
      int limit) {
    super(binders, pattern, body, code, 0, flags & ~SIMPLE);
    this.heir = heir;
    this.added = added;
    this.limit = limit;
  }
}
