package dev.unbound.internal.shape;

import dev.unbound.Bind;
import dev.unbound.SetBind;

/** Reads and makes a {@link SetBind} or a {@link TRec}, each of which wraps one binder. */
public final class Shells {
  private Shells() {}

  public static Bind<?, ?> bind(RecShell recursive) {
    return recursive.bind;
  }

  public static Bind<?, ?> bind(SetShell set) {
    return set.bind;
  }

  public static SetForm form(SetShell set) {
    return set.form;
  }

  public static SetBind<?, ?> another(SetShell set, Bind<?, ?> bind, SetForm form) {
    return set.another(bind, form);
  }

  /** The set binder after a walk that renamed or substituted in it. */
  static SetBind<?, ?> with(SetShell set, Bind<?, ?> mapped) {
    return set.another(
        mapped, set.form.stable ? set.form : new SetForm(set.form.keepsUnused, false));
  }
}
