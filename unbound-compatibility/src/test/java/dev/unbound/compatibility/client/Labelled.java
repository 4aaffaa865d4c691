package dev.unbound.compatibility.client;

import dev.unbound.Adapter;
import java.util.List;
import java.util.Objects;

/** A container that is not a record, and so needs an adapter. */
final class Labelled<T> {
  private final String label;
  private final T content;

  Labelled(String label, T content) {
    this.label = label;
    this.content = content;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Labelled<?> that
        && label.equals(that.label)
        && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, content);
  }

  static final class Adaptation implements Adapter<Labelled<?>> {
    @Override
    public List<?> children(Labelled<?> value) {
      return List.of(value.content);
    }

    @Override
    public Labelled<?> rebuild(Labelled<?> original, List<?> children) {
      return new Labelled<>(original.label, children.get(0));
    }

    @Override
    public Object label(Labelled<?> value) {
      return value.label;
    }
  }
}
