package dev.unbound.internal.shape;

import dev.unbound.Bind;
import dev.unbound.SetBind;

/** The fields of a {@link SetBind}, which {@link Shells} reads without their being API. */
public abstract class SetShell {
  final Bind<?, ?> bind;
  final SetForm form;

  protected SetShell(Bind<?, ?> bind, SetForm form) {
    this.bind = bind;
    this.form = form;
  }

  /** Makes a set binder, whose constructor is not visible from here. */
  protected abstract SetBind<?, ?> another(Bind<?, ?> newBind, SetForm newForm);
}
