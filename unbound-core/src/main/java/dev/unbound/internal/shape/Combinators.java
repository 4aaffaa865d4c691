package dev.unbound.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shapes of the library's own records and wrappers. */
final class Combinators {
  static final Shape PAIR =
      shape(
          Shape.Kind.NODE,
          Pair.class,
          node -> parts(((Pair<?, ?>) node).first(), ((Pair<?, ?>) node).second()),
          (node, parts) -> new Pair<@Nullable Object, @Nullable Object>(parts[0], parts[1]));

  static final List<Shape> ALL =
      List.of(
          AtomShape.NAME,
          AtomShape.BIND,
          PAIR,
          new IgnoreShape(),
          shape(
              Shape.Kind.EMBED,
              Embed.class,
              node -> parts(((Embed<?>) node).term()),
              (node, parts) -> new Embed<@Nullable Object>(parts[0])),
          shape(
              Shape.Kind.SHIFT,
              Shift.class,
              node -> parts(((Shift<?>) node).embed()),
              (node, parts) -> new Shift<@Nullable Object>(parts[0])),
          shape(
              Shape.Kind.REBIND,
              Rebind.class,
              node -> parts(((Rebind<?, ?>) node).first(), ((Rebind<?, ?>) node).rest()),
              (node, parts) -> new Rebind<@Nullable Object, @Nullable Object>(parts[0], parts[1])),
          shape(
              Shape.Kind.TELESCOPE,
              Telescope.class,
              node -> ((Telescope<?>) node).entries().toArray(),
              (node, parts) -> new Telescope<>(List.of(parts))),
          shape(
              Shape.Kind.REC,
              Rec.class,
              node -> parts(((Rec<?>) node).pattern()),
              (node, parts) -> new Rec<@Nullable Object>(parts[0])),
          shape(
              Shape.Kind.ALT,
              Alt.class,
              node -> ((Alt<?>) node).alternatives().toArray(),
              (node, parts) -> new Alt<>(List.of(parts))),
          shape(
              Shape.Kind.TREC,
              TRec.class,
              node -> parts(((RecShell) node).bind),
              (node, parts) -> ((RecShell) node).another((Bind<?, ?>) requireNonNull(parts[0]))),
          shape(
              Shape.Kind.SET_BIND,
              SetBind.class,
              node -> parts(((SetShell) node).bind),
              (node, parts) ->
                  Shells.with((SetShell) node, (Bind<?, ?>) requireNonNull(parts[0]))));

  private interface Split {
    @Nullable Object[] parts(Object node);
  }

  private interface Join {
    Object make(Object original, @Nullable Object[] parts);
  }

  private Combinators() {}

  private static @Nullable Object[] parts(@Nullable Object... parts) {
    return parts;
  }

  private static Shape shape(Shape.Kind kind, Class<?> type, Split split, Join join) {
    return new Shape(kind, type) {
      @Override
      public @Nullable Object[] parts(Object node) {
        return split.parts(node);
      }

      @Override
      public Object make(Object original, @Nullable Object[] parts) {
        return join.make(original, parts);
      }
    };
  }
}
