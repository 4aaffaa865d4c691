package dev.unbound.internal.shape;

import dev.unbound.Pair;
import dev.unbound.hooks.Case;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the engine takes one class of values apart and puts it together again. */
public abstract class Shape {
  /** In the order that {@code Terms.compare} gives to values of different kinds. */
  public enum Kind {
    LEAF,
    NAME,
    NODE,
    UNORDERED,
    IGNORE,
    BIND,
    SET_BIND,
    TREC,
    EMBED,
    SHIFT,
    REBIND,
    TELESCOPE,
    REC,
    ALT
  }

  /** The elements of a set or the entries of a map, one for each of a node's parts. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Unordered(Shape shape, @Nullable Object[] elements) {
    /** The positions of the elements, from the least to the greatest. */
    public int[] sorted(Comparator<@Nullable Object> order) {
      Integer[] positions = new Integer[elements.length];
      Arrays.setAll(positions, i -> i);
      Arrays.sort(positions, (a, b) -> order.compare(elements[a], elements[b]));
      return Stream.of(positions).mapToInt(i -> i).toArray();
    }
  }

  public static final @Nullable Object[] NO_PARTS = {};

  public final Kind kind;

  /** Only values of one family can be equal: every list is of the family {@code List}. */
  public final Class<?> family;

  public final int seed;
  private final boolean patternOnly;

  Shape(Kind kind, Class<?> family) {
    this.kind = kind;
    this.family = family;
    this.seed = family.getName().hashCode();
    this.patternOnly = kind.compareTo(Kind.EMBED) >= 0;
  }

  /** A new array of the node's parts, from left to right. */
  public abstract @Nullable Object[] parts(Object node);

  /** A node like {@code original} with other parts. It may keep the array. */
  public abstract Object make(Object original, @Nullable Object[] parts);

  /** One of the constants of {@link Case}. */
  public char role(int part) {
    return Case.UNCHECKED;
  }

  /** Whether its parts are at most leaves and the name of a variable. */
  public boolean isFlat() {
    return kind == Kind.LEAF;
  }

  public boolean hasUncheckedParts() {
    return true;
  }

  /** A leaf that belongs to the node but is none of its parts. */
  public @Nullable Object label(Object node) {
    return null;
  }

  /** What the node's parts stand for if their order means nothing, and otherwise null. */
  public @Nullable Unordered unordered(Object node, @Nullable Object[] parts) {
    return kind == Kind.UNORDERED ? new Unordered(this, parts) : null;
  }

  /** What tells one part of an unordered node from the others: of a map's entry, just its key. */
  public final @Nullable Object keyOf(@Nullable Object part) {
    return family == Map.class && part instanceof Pair<?, ?> entry ? entry.first() : part;
  }

  public boolean mayBeMutable(Object node) {
    return false;
  }

  /** Whether it holds its parts and nothing else: a collection, an adapted class or a pair. */
  public final boolean isContainer() {
    return this instanceof ContainerShape || this instanceof AdaptedShape || family == Pair.class;
  }

  /** As {@link Shapes#checkVisitable}, for a type of this shape's values. */
  public void checkVisitable(Class<?> type) {
    Shapes.checkVisitable(type);
  }

  /** Whether it puts some of its binders in scope in its own embedded terms. */
  public final boolean scopes() {
    return patternOnly && (kind == Kind.REBIND || kind == Kind.TELESCOPE || kind == Kind.REC);
  }

  public final void checkIsTerm() {
    if (patternOnly) {
      throw new IllegalArgumentException(
          "Found the pattern combinator %s in a term. It belongs in the pattern of a Bind; for a pattern on its own, use Patterns."
              .formatted(family.getSimpleName()));
    }
  }
}
