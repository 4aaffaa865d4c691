package dev.unbound.compatibility.library;

import dev.unbound.Adapter;
import java.util.List;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** Adapts a third party's container. */
public final class SequenceAdapter implements Adapter<PVector<?>> {
  @Override
  public PVector<?> rebuild(PVector<?> original, List<?> children) {
    return TreePVector.from(children);
  }

  @Override
  public List<?> children(PVector<?> sequence) {
    return List.copyOf(sequence);
  }
}
