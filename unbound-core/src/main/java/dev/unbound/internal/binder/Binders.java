package dev.unbound.internal.binder;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and makes binders. */
public final class Binders {
  private Binders() {}

  /** Names with the sorts and texts of the binders. The array must not be changed. */
  public static Name<?>[] names(Binder bind) {
    return bind.state instanceof Given given ? given.plainNames() : template(bind).binders;
  }

  public static int arity(Binder bind) {
    return bind.state instanceof Given given ? given.arity() : template(bind).binders.length;
  }

  /** Closes the binder if it is still as given. */
  public static Template template(Binder bind) {
    return bind.state instanceof Template template ? template : closure(bind).template;
  }

  /** Closes the binder if it is still as given, but does not otherwise settle it. */
  public static Closure closure(Binder bind) {
    Closure closure = ifClosed(bind);
    return closure != null ? closure : new Settler().settled(bind);
  }

  /** Null if the binder is still as given. */
  public static @Nullable Closure ifClosed(Binder bind) {
    Object entries = bind.entries;
    VarHandle.acquireFence();
    Object state = bind.state;
    if (state instanceof Template template) {
      return new Narrow(
          template,
          entries instanceof byte[] codes ? slots(codes) : (Object[]) requireNonNull(entries),
          bind.stamp);
    }
    if (state instanceof Closure closure) {
      return closure;
    }
    return state instanceof Heir heir ? heir.listed() : null;
  }

  /** The slots that a narrow binder takes from the template around it, or null for any other. */
  public static byte @Nullable [] codes(Binder bind) {
    return bind.entries instanceof byte[] codes ? codes : null;
  }

  /** Null for any other binder. */
  public static @Nullable Heir heir(Binder bind) {
    return bind.state instanceof Heir heir ? heir : null;
  }

  /** The template of any binder inside a template, and the terms among its listed entries. */
  public static Template contents(Binder inner, Consumer<Object> terms) {
    Heir heir = heir(inner);
    Closure closure = heir == null ? closure(inner) : null;
    List<Object> entries = heir != null ? heir.entries() : requireNonNull(closure).entries();
    entries.stream().filter(entry -> !(entry instanceof Name<?>)).forEach(terms);
    return heir != null ? heir.template() : requireNonNull(closure).template;
  }

  static Bind<?, ?> like(Binder other, Object state) {
    return other.another(state, null, 0);
  }

  /** A narrow binder for a template, which takes the slots with these codes. */
  static Bind<?, ?> inside(Binder other, Template template, byte[] codes) {
    byte[] inOrder = Slots.inOrder(codes.length);
    return other.another(template, Arrays.equals(codes, inOrder) ? inOrder : codes, 0);
  }

  static void settleAs(Binder bind, Closure closure) {
    bind.state = closure;
    VarHandle.releaseFence();
    if (!(bind.entries instanceof Kept)) {
      bind.entries = null;
    }
  }

  private static Object[] slots(byte[] codes) {
    Object[] slots = new Object[codes.length];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = Slots.ofCode(codes[i]);
    }
    return slots;
  }
}
