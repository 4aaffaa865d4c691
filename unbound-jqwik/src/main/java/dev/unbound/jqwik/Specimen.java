package dev.unbound.jqwik;

import dev.unbound.Terms;
import org.jspecify.annotations.Nullable;

/** A term and a record of how it was generated: what the laws of {@link SyntaxContract} take. */
public final class Specimen {
  final Sample sample;

  Specimen(Sample sample) {
    this.sample = sample;
  }

  /** Whether the two were generated alike, whatever their binders are called. In linear time. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Specimen that && sample.equals(that.sample);
  }

  /** Agrees with {@link #equals}, in linear time. */
  @Override
  public int hashCode() {
    return sample.hashCode();
  }

  /** As {@link Terms#show} of the term, in linear time. */
  @Override
  public String toString() {
    return Terms.show(sample.value());
  }
}
