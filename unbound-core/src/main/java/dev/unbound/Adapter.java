package dev.unbound;

import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Teaches the library an immutable class that it does not know: a third-party container, or a class
 * of your own. List it in {@link Syntax#adapters}. It then serves that class and its subclasses
 * everywhere, in terms and in patterns.
 *
 * <pre>{@code
 * final class VectorAdapter implements Adapter<PVector<?>> {
 *   public List<?> children(PVector<?> vector) {
 *     return vector;
 *   }
 *
 *   public PVector<?> rebuild(PVector<?> original, List<?> children) {
 *     return TreePVector.from(children);
 *   }
 * }
 * }</pre>
 *
 * <p>Two values are alpha-equivalent when their labels are equal and their children are
 * alpha-equivalent. The class's own {@code equals} must say the same, because records call it. The
 * children of a map are a {@link Pair} for each entry. Like a record's constructor, an adapter must
 * not look inside names or binders. It must be stateless, and is called once or twice for each
 * value that an operation visits.
 *
 * <p>To store the class with {@code unbound-jackson}, also override {@link #create}.
 *
 * @param <C> the adapted class, with a wildcard for each type argument
 */
public interface Adapter<C> {
  /** Everything in {@code value} that may hold names, from left to right. */
  List<?> children(C value);

  /**
   * A value like {@code original} with other children, one for each of its own. They come in the
   * same order, unless the class is unordered.
   */
  C rebuild(C original, List<?> children);

  /** The data in {@code value} other than its children: a leaf, or null if there is none. */
  default @Nullable Object label(C value) {
    return null;
  }

  /**
   * Whether the order of the children matters. An unordered container cannot be a pattern. This is
   * not asked of a class that implements {@code List}, {@code Set} or {@code Map}.
   */
  default boolean isOrdered() {
    return true;
  }

  /**
   * A new value with this label and these children, for reading one that was stored. Unless this is
   * overridden, writing refuses the class. The arguments have the types that {@link #labelType} and
   * {@link #childType} give, but come from a file: throw for any that make no value.
   */
  default C create(@Nullable Object label, List<?> children) {
    throw new UnsupportedOperationException(getClass().getName() + " does not override create.");
  }

  /**
   * The type as which a stored label is read. It may mention the type parameters of the adapted
   * class. The default is for a class whose label is always null.
   */
  default Type labelType() {
    return Void.class;
  }

  /**
   * The type as which the stored child at an index is read. It may mention the type parameters of
   * the adapted class.
   *
   * <p>The default, null, means the elements of a {@code List} or {@code Set}, the entries of a
   * {@code Map}, or the one type parameter of any other class. A class that has none of those must
   * override this.
   */
  default @Nullable Type childType(int index) {
    return null;
  }
}
