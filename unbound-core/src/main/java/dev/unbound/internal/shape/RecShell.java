package dev.unbound.internal.shape;

import dev.unbound.Bind;
import dev.unbound.TRec;

/**
 * The field of a {@link TRec}. It shares no superclass with {@link SetShell}, which the compiler
 * would infer in users' code although it is not exported.
 */
public abstract class RecShell {
  final Bind<?, ?> bind;

  protected RecShell(Bind<?, ?> bind) {
    this.bind = bind;
  }

  /** Makes a {@code TRec}, whose constructor is not visible from here. */
  protected abstract TRec<?> another(Bind<?, ?> newBind);
}
