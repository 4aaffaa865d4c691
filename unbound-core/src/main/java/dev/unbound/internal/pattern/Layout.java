package dev.unbound.internal.pattern;

import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.internal.name.NameList;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern taken apart: its binders, its embedded terms, which binders each term sees, and how to
 * put it together with others. It keeps the elements of collections, so it is also a snapshot.
 *
 * <p>An embedded term is what an {@link Embed} holds, or an {@link Ignore}.
 */
public abstract class Layout {
  /** What a pattern is rebuilt with, from left to right. Each term is asked for once. */
  public interface Filling {
    Name<?> binder(int index);

    Object term(int index);
  }

  /**
   * A name that is repeated other than by shadowing, or that an alternative lacks.
   *
   * @param binder its place among the binders
   * @param message what to tell the user
   */
  public record Fault(int binder, String message) {}

  protected Layout() {}

  public static Layout of(Object pattern) {
    Shape shape = Shapes.of(pattern);
    Layout simple =
        shape.family == List.class
            ? ListLayout.tryOf(shape, pattern)
            : FlatLayout.tryOf(shape, pattern);
    return simple != null ? simple : NestedLayout.read(pattern);
  }

  /** The number of binders. */
  public abstract int arity();

  public abstract Name<?> binder(int index);

  /** The number of embedded terms. */
  public abstract int terms();

  public abstract Object term(int index);

  /** The first binder that no {@code Bind} may have, or null. */
  public @Nullable Fault fault() {
    return null;
  }

  /** False only if the embedded term sees none of the binders. */
  public abstract boolean seesBinders(int term);

  /** The binders that an embedded term sees, as a view. The pattern must have no fault. */
  public List<Name<?>> visibleTo(int term) {
    return seesBinders(term) ? NameList.of(binders()) : List.of();
  }

  /** The binder that a name refers to in an embedded term, or in the body after the last; or -1. */
  public abstract int resolve(Name<?> name, int term);

  public abstract Object rebuild(Filling filling);

  /** A new array. */
  public final Name<?>[] binders() {
    Name<?>[] binders = new Name<?>[arity()];
    Arrays.setAll(binders, this::binder);
    return binders;
  }

  /** The pattern with other binders and terms. */
  public final Object rebuild(Name<?>[] binders, Object[] terms) {
    return rebuild(
        new Filling() {
          @Override
          public Name<?> binder(int index) {
            return binders[index];
          }

          @Override
          public Object term(int index) {
            return terms[index];
          }
        });
  }

  /** Whether a part of a pattern is one of its embedded terms, or the {@link Embed} around one. */
  public static boolean embeds(Object part) {
    return part instanceof Ignore<?> || (part instanceof Embed<?> embed && embed.term() != null);
  }
}
