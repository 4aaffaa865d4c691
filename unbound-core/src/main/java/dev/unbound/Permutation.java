package dev.unbound;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import dev.unbound.internal.Casts;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A one-to-one renaming that moves finitely many names, each within its sort. It is immutable. */
public final class Permutation {
  private static final Permutation IDENTITY = new Permutation(Map.of());

  /** Only the names that move. */
  final Map<Name<?>, Name<?>> images;

  Permutation(Map<Name<?>, Name<?>> images) {
    this.images = images;
  }

  /** The permutation that moves no name. */
  public static Permutation identity() {
    return IDENTITY;
  }

  /**
   * The permutation that exchanges two names, in constant time.
   *
   * @throws IllegalArgumentException if their sorts differ
   */
  public static <S> Permutation swap(Name<S> a, Name<S> b) {
    checkSameSort(a, b);
    return a.equals(b) ? IDENTITY : new Permutation(ImmutableMap.of(a, b, b, a));
  }

  static void checkSameSort(Name<?> a, Name<?> b) {
    if (a.sort() != b.sort()) {
      throw new IllegalArgumentException(
          "Expected two names of one sort, but %s is a %s and %s is a %s."
              .formatted(a, a.sort().getName(), b, b.sort().getName()));
    }
  }

  /** This permutation and then the next, in time linear in the names that they move. */
  public Permutation andThen(Permutation next) {
    Map<Name<?>, Name<?>> composed = new LinkedHashMap<>();
    images.forEach((name, image) -> composed.put(name, next.apply(image)));
    next.images.forEach(composed::putIfAbsent);
    composed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    return new Permutation(composed);
  }

  /** The permutation that undoes this one, in time linear in the names that it moves. */
  public Permutation inverse() {
    Map<Name<?>, Name<?>> inverted = new LinkedHashMap<>();
    images.forEach((name, image) -> inverted.put(image, name));
    return new Permutation(inverted);
  }

  /** Where a name goes, in constant time. For a whole term, see {@link Terms#permute}. */
  public <S> Name<S> apply(Name<S> name) {
    return Casts.restore(images.getOrDefault(requireNonNull(name, "name"), name));
  }

  /** The names that move, as an unmodifiable set, in constant time. */
  public Set<Name<?>> support() {
    return Collections.unmodifiableSet(images.keySet());
  }

  /** Whether both send every name to the same place. Linear in the names that move. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && images.equals(that.images);
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    return images.hashCode();
  }

  /** Each name that moves and its image, in the order of the names. */
  @Override
  public String toString() {
    return "Permutation" + new TreeMap<>(images);
  }
}
