package dev.unbound.internal.binder;

import dev.unbound.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The template of a {@link Wide} closure. Its free slots are numbered as its heir's are. */
final class WideTemplate extends Template {
  final @Nullable Heir heir;

  /** The free slots that the heir does not take. */
  final List<Name<?>> added;

  /** No slot here, or in any heir below, has this index or a greater. */
  final int limit;

  /** Null until asked for. A race only repeats work. */
  @Nullable Ranks ranks;

  WideTemplate(Template layer, @Nullable Heir heir, List<Name<?>> added, int limit) {
    super(layer.binders, layer.pattern, layer.body, layer.code, 0, layer.flags);
    this.heir = heir;
    this.added = added;
    this.limit = limit;
  }
}
