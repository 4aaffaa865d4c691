package dev.unbound.internal.ops;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.Telescope;
import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.binder.Substitution;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.pattern.Layout;
import dev.unbound.internal.shape.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Instantiates a binder with values that the caller makes one at a time. */
public final class Instances {
  private Instances() {}

  public static <P, T> T of(
      Bind<Telescope<P>, T> bind, Function<? super P, ? extends List<?>> values) {
    Opened<Telescope<P>, T> opened = bind.unbind();
    // In the order of the binders, which is that of their ages.
    Map<Name<?>, Object> given = new LinkedHashMap<>();
    for (P entry : opened.pattern().entries()) {
      Name<?>[] binders = Layout.of(entry).binders();
      List<?> more =
          requireNonNull(values.apply(fill(given, entry)), "The function returned null.");
      if (more.size() != binders.length) {
        throw new IllegalArgumentException(
            "Expected one value for each of the entry's binders %s, but got %d."
                .formatted(Stream.of(binders).map(Name::text).toList(), more.size()));
      }
      int i = 0;
      for (Object value : more) {
        Values.check(binders[i], value);
        given.put(binders[i++], value);
      }
    }
    return fill(given, opened.body());
  }

  private static <T> T fill(Map<Name<?>, Object> given, T part) {
    return given.isEmpty()
        ? part
        : Substitution.applyInOpened(given, given.keySet().iterator().next(), part);
  }

  public static <N extends Name<?>, T> T of(SetBind<N, T> set, Function<? super N, ?> value) {
    Bind<?, ?> bind = SetBinders.ordered(set);
    Name<?>[] names = Names.freshen(Binders.names(bind));
    Object[] values = new Object[names.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value.apply(Casts.<N>restore(names[i]));
    }
    return Casts.restore(Opener.instantiateAll(bind, values, names));
  }
}
