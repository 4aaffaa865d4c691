package dev.unbound.internal.name;

import dev.unbound.Name;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Name}, which {@link Names} reads without their being API. */
public abstract class Atom {
  final @Nullable Stem stem;
  final long id;

  protected Atom(@Nullable Stem stem, long id) {
    this.stem = stem;
    this.id = id;
  }

  /** Makes a name, whose constructor is not visible from here. */
  protected abstract Name<?> another(@Nullable Stem newStem, long newId);
}
