package dev.unbound;

import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Settler;
import dev.unbound.internal.binder.Template;
import dev.unbound.internal.binder.Wide;
import java.util.ArrayList;
import java.util.List;

/** Tells how a binder is stored, without disturbing it. */
final class Forms {
  private Forms() {}

  /** Some of: given, suspended or settled; wide; and long, for a pattern of many names. */
  static List<String> of(Bind<?, ?> bind) {
    Closure closure = Binders.ifClosed(bind);
    if (closure == null) {
      return List.of("given");
    }
    List<String> traits = new ArrayList<>(List.of(closure.isSettled() ? "settled" : "suspended"));
    if (closure instanceof Wide) {
      traits.add("wide");
    }
    if (bind.arity() > Long.SIZE) {
      traits.add("long");
    }
    return traits;
  }

  static boolean isSuspended(Bind<?, ?> bind) {
    return of(bind).contains("suspended");
  }

  /** Settles the binder. */
  static Template template(Bind<?, ?> bind) {
    return new Settler().settled(bind).template;
  }
}
