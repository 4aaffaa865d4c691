package shared;

import java.util.Objects;

/** A container from a library that knows nothing of Unbound. */
public final class Crate<T> {
  private final T content;

  public Crate(T content) {
    this.content = content;
  }

  public T content() {
    return content;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Crate<?> crate && Objects.equals(content, crate.content);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(content);
  }
}
