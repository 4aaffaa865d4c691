package dev.unbound;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A name of one sort. In a pattern it binds; in a term it refers to a binder, or is free.
 *
 * <p>Names of different sorts are never equal. Any class can be a sort; only substitution needs a
 * {@link Variable} case. Every method takes constant time, apart from hashing or comparing a text.
 *
 * @param <T> the type of the terms that the name stands for
 */
@SuppressWarnings("InconsistentHashCode") // A plain name is the only one with its stem.
public final class Name<T> implements Comparable<Name<?>> {
  private static final AtomicLong CLOCK = new AtomicLong();
  private static final Name<?>[] BOUND = new Name<?>[512];

  static {
    Arrays.setAll(BOUND, code -> new Name<>(null, ~code));
  }

  // Null in an index or a placeholder, which stand only inside settled binders.
  private final @Nullable Stem stem;

  /**
   * Zero for a plain name, and the time of its making for a fresh one. A negative id is the
   * complement of twice a de Bruijn index, plus one for the placeholder of a binder in a pattern.
   */
  final long id;

  Name(@Nullable Stem stem, long id) {
    this.stem = stem;
    this.id = id;
  }

  /**
   * The name with this sort and text, which is equal to every other made from the same two.
   *
   * @throws NullPointerException if either is null
   */
  public static <T> Name<T> of(Class<? super T> sort, String text) {
    return Casts.restore(Sort.of(sort).stem(text).plain);
  }

  /**
   * A name that is equal to no other, in any thread.
   *
   * @throws NullPointerException if the sort or the text is null
   */
  public static <T> Name<T> fresh(Class<? super T> sort, String text) {
    return Name.<T>of(sort, text).fresh();
  }

  /** A name with this one's sort and text that is equal to no other, in any thread. */
  public Name<T> fresh() {
    return new Name<>(stem(), CLOCK.incrementAndGet());
  }

  /** The text, exactly as given. Several names may share one: print with a {@link NameScope}. */
  public String text() {
    return stem().text;
  }

  /** The sort, as given. */
  public Class<?> sort() {
    return stem().sort.type;
  }

  /**
   * This name with its type if its sort is exactly {@code sort}, and otherwise empty.
   *
   * @throws NullPointerException if the sort is null
   */
  public <S> Optional<Name<S>> as(Class<? super S> sort) {
    return requireNonNull(sort, "sort") == sort()
        ? Optional.of(Casts.<Name<S>>restore(this))
        : Optional.empty();
  }

  /** Orders by sort, then text, then age, with the name from {@link #of} first. */
  @Override
  public int compareTo(Name<?> other) {
    if (stem == null || other.stem == null || stem == other.stem) {
      return Long.compare(id, other.id);
    }
    int bySort = stem.sort.compareTo(other.stem.sort);
    return bySort != 0 ? bySort : stem.text.compareTo(other.stem.text);
  }

  /** Whether the other is the same fresh name, or came from {@link #of} with equal arguments. */
  @Override
  public boolean equals(@Nullable Object other) {
    // Plain names are interned, so only an index can be equal to another object.
    return this == other || (id < 0 && other instanceof Name<?> name && id == name.id);
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    return id == 0 ? stem().hash : Long.hashCode(id);
  }

  /**
   * The text, quoted if it holds punctuation, and followed by {@code #} and a number if the name is
   * fresh.
   */
  @Override
  public String toString() {
    if (stem == null) {
      return "(a bound name)";
    }
    return id == 0 ? stem.quoted() : stem.quoted() + "#" + id;
  }

  Stem stem() {
    if (stem == null) {
      throw new IllegalStateException(
          "A record's constructor or an adapter looked inside a bound name. They run when a node"
              + " is rebuilt, and may only check for null and copy collections.");
    }
    return stem;
  }

  /** No fresh name that exists has a greater id. */
  static long now() {
    return CLOCK.get();
  }

  /** A use of the binder {@code index} places out. Each binder of a pattern is one place. */
  static Name<?> index(int index) {
    return bound(2L * index);
  }

  /** What stands in a settled pattern for the binder that its body calls {@code index}. */
  static Name<?> placeholder(int index) {
    return bound(2L * index + 1);
  }

  private static Name<?> bound(long code) {
    return code < BOUND.length ? BOUND[(int) code] : new Name<>(null, ~code);
  }

  boolean isBound() {
    return id < 0;
  }

  boolean isPlaceholder() {
    return id < 0 && (id & 1) == 0;
  }

  int index() {
    return (int) (~id >>> 1);
  }
}
