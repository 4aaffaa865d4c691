package demo.types;

import dev.unbound.Adapter;
import java.util.List;

/** Public, or -Xlint:exports would object to naming it on an exported type. */
public final class RowAdapter implements Adapter<Row> {
  public RowAdapter() {}

  @Override
  public List<?> children(Row row) {
    return row.fields();
  }

  @Override
  public Row rebuild(Row original, List<?> children) {
    return new Row(children.stream().map(Type.class::cast).toList());
  }
}
