package dev.unbound.jqwik;

import dev.unbound.Terms;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A term and a record of how it was generated: what the laws of {@link SyntaxContract} take. */
public final class Specimen {
  final Sample sample;

  private Specimen(Sample sample) {
    this.sample = sample;
  }

  static Shrinkable<Specimen> shrinkable(Sample sample) {
    return new Shrinking(new Specimen(sample));
  }

  /** As {@link Terms#show} of the term, in linear time. */
  @Override
  public String toString() {
    return Terms.show(sample.value());
  }

  private record Shrinking(Specimen value) implements Shrinkable<Specimen> {
    @Override
    public Stream<Shrinkable<Specimen>> shrink() {
      return value.sample.smaller().map(Specimen::shrinkable);
    }

    @Override
    public ShrinkingDistance distance() {
      return value.sample.distance();
    }
  }
}
