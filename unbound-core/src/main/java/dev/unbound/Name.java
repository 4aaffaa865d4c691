package dev.unbound;

import static java.util.Objects.requireNonNull;

import dev.unbound.internal.Casts;
import dev.unbound.internal.name.Atom;
import dev.unbound.internal.name.Clock;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.name.Sort;
import dev.unbound.internal.name.Stem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A name of one sort. In a pattern it binds; in a term it refers to a binder, or is free.
 *
 * <p>Names of different sorts are never equal. Any class can be a sort; only substitution needs a
 * {@link Variable} case. Every method takes constant time, apart from hashing or comparing a text.
 *
 * @param <T> the type of the terms that the name stands for
 */
// The superclass has no public member, and Error Prone does not know the tag that hides a method.
@SuppressWarnings({"exports", "InvalidBlockTag"})
public final class Name<T> extends Atom implements Comparable<Name<?>> {
  private Name(@Nullable Stem stem, long id) {
    super(stem, id);
  }

  /**
   * @hidden
   */
  @Override
  protected Name<?> another(@Nullable Stem stem, long id) {
    return new Name<>(stem, id);
  }

  /**
   * The name with this sort and text, which is equal to every other made from the same two.
   *
   * @throws NullPointerException if either is null
   */
  public static <T> Name<T> of(Class<? super T> sort, String text) {
    return Casts.restore(Sort.of(sort).stem(text, Name::new).plain);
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
    return new Name<>(stem(), Clock.tick());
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
    Stem stem = stem();
    Stem theirs = other.stem();
    if (stem == theirs) {
      return Long.compare(Names.id(this), Names.id(other));
    }
    int bySort = stem.sort.compareTo(theirs.sort);
    return bySort != 0 ? bySort : stem.text.compareTo(theirs.text);
  }

  /** Whether the other is the same fresh name, or came from {@link #of} with equal arguments. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Name<?> name && Names.id(this) == Names.id(name);
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    // The id of a plain name differs from run to run.
    return Names.isBound(this) || Names.isFresh(this) ? Long.hashCode(Names.id(this)) : stem().hash;
  }

  /**
   * The text, quoted if it holds punctuation, and followed by {@code #} and a number if the name is
   * fresh.
   */
  @Override
  public String toString() {
    return Names.isFresh(this) ? stem().quoted() + "#" + Names.id(this) : stem().quoted();
  }

  private Stem stem() {
    return Names.stem(this);
  }
}
