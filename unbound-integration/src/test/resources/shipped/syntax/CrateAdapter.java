package syntax;

import dev.unbound.Adapter;
import java.util.List;
import shared.Crate;

final class CrateAdapter implements Adapter<Crate<?>> {
  @Override
  public List<?> children(Crate<?> crate) {
    return List.of(crate.content());
  }

  @Override
  public Crate<?> rebuild(Crate<?> original, List<?> children) {
    return new Crate<>(children.get(0));
  }
}
