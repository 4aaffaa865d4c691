package dev.unbound;

/**
 * The body of a binder that is wanted only for its pattern. The fields of a dependent record type,
 * each of which scopes over the later ones, are a {@code Bind<Telescope<Field>, NoBody>}.
 */
public enum NoBody {
  /** The only value. */
  NONE
}
