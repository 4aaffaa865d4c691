/** Stores and sends syntax with binders. Start at {@link dev.unbound.jackson.UnboundModule}. */
module dev.unbound.jackson {
  requires com.google.common;
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.unbound;

  exports dev.unbound.jackson;

  provides com.fasterxml.jackson.databind.Module with
      dev.unbound.jackson.UnboundModule;
}
