/** Syntax with binders. Start at {@link dev.unbound}. */
module dev.unbound {
  requires com.google.common;
  requires transitive org.jspecify;

  exports dev.unbound;
  exports dev.unbound.hooks;
}
