package demo;

import dev.unbound.Adapter;
import java.util.List;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

final class VectorAdapter implements Adapter<PVector<?>> {
  @Override
  public List<?> children(PVector<?> vector) {
    return vector;
  }

  @Override
  public PVector<?> rebuild(PVector<?> original, List<?> children) {
    return TreePVector.from(children);
  }
}
