package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.internal.Casts;
import dev.unbound.internal.pattern.Snapshot;
import dev.unbound.internal.shape.SetForm;
import dev.unbound.internal.shape.SetShell;
import dev.unbound.internal.shape.Shells;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** A {@link SetBind} is a binder over a list of its names, put in order of first use. */
public final class SetBinders {
  private SetBinders() {}

  /** What {@code make} gives for the binder of some names in a body. */
  public static <R> R of(
      Collection<? extends Name<?>> names,
      Object body,
      boolean keepsUnused,
      BiFunction<Bind<?, ?>, SetForm, R> make) {
    return of(names, body, keepsUnused, Bind::of, make);
  }

  private static <R> R of(
      Collection<? extends Name<?>> names,
      Object body,
      boolean keepsUnused,
      BiFunction<Object, Object, Bind<?, ?>> bind,
      BiFunction<Bind<?, ?>, SetForm, R> make) {
    Object term = Snapshot.of(requireNonNull(body, "body"));
    Uses uses = new Uses(List.copyOf(names.size() < 2 ? names : new TreeSet<Name<?>>(names)), term);
    Bind<?, ?> ordered = bind.apply(uses.order(keepsUnused, true), term);
    return make.apply(ordered, new SetForm(keepsUnused, uses.isStable(keepsUnused)));
  }

  /** A binder of the same form around any other body. */
  static SetShell around(
      SetShell set, List<Name<?>> names, Object body, BiFunction<Object, Object, Bind<?, ?>> bind) {
    boolean keepsUnused = Shells.form(set).keepsUnused;
    return of(names, body, keepsUnused, bind, (made, form) -> Shells.another(set, made, form));
  }

  /** The binder with its names in their present order of first use. */
  public static Bind<?, ?> ordered(SetShell set) {
    return Shells.form(set).stable ? Shells.bind(set) : reordered(set, true);
  }

  /** What equality, order and hashing look at. Names that only an {@code Ignore} uses go free. */
  public static Bind<?, ?> key(SetShell set) {
    SetForm form = Shells.form(set);
    Bind<?, ?> known = form.stable ? Shells.bind(set) : form.key;
    if (known == null) {
      known = reordered(set, false);
      form.key = known;
    }
    return known;
  }

  private static Bind<?, ?> reordered(SetShell set, boolean keepsIgnored) {
    Opened<?, ?> opened = Shells.bind(set).unbind();
    Uses uses = new Uses(Casts.restore(opened.pattern()), opened.body());
    return Bind.of(uses.order(Shells.form(set).keepsUnused, keepsIgnored), opened.body());
  }
}
