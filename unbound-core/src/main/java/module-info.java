/** Syntax with binders. Start at {@link dev.unbound}. */
@SuppressWarnings("module") // The Jackson module is built after this one.
module dev.unbound {
  requires com.google.common;
  requires transitive org.jspecify;

  exports dev.unbound;
  exports dev.unbound.unify;
  exports dev.unbound.hooks;
  exports dev.unbound.internal.store to
      dev.unbound.jackson;
}
