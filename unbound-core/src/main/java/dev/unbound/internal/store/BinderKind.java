package dev.unbound.internal.store;

/** The terms that bind. */
public enum BinderKind {
  BIND,
  TREC,
  /** Made by {@code SetBind.of}. */
  SET,
  /** Made by {@code SetBind.keepingUnused}. */
  SET_KEEPING_UNUSED;

  public boolean isSet() {
    return this == SET || this == SET_KEEPING_UNUSED;
  }
}
