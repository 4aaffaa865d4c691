package dev.unbound.internal.shape;

import dev.unbound.Bind;
import org.jspecify.annotations.Nullable;

/** What a {@link SetBind} knows beside its binder, whose pattern is a list of its names. */
public final class SetForm {
  public final boolean keepsUnused;

  /** Whether the names stay in order of first use, whatever is substituted or renamed. */
  public final boolean stable;

  /** Where they do not, what equality looks at, once asked for. A race only repeats work. */
  public @Nullable Bind<?, ?> key;

  public SetForm(boolean keepsUnused, boolean stable) {
    this.keepsUnused = keepsUnused;
    this.stable = stable;
  }
}
