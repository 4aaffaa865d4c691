package dev.unbound.jackson.frozen;

import dev.unbound.Adapter;
import java.lang.reflect.Type;
import java.util.List;

/** A class that is no record or collection, with a label and children. */
public final class Block {
  final int depth;
  final List<Lang> statements;

  public Block(int depth, List<Lang> statements) {
    this.depth = depth;
    this.statements = List.copyOf(statements);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Block that && depth == that.depth && statements.equals(that.statements);
  }

  @Override
  public int hashCode() {
    return 31 * depth + statements.hashCode();
  }

  @Override
  public String toString() {
    return depth + ":" + statements;
  }

  public static final class Adapting implements Adapter<Block> {
    @Override
    public List<?> children(Block block) {
      return block.statements;
    }

    @Override
    public Object label(Block block) {
      return block.depth;
    }

    @Override
    public Block rebuild(Block original, List<?> children) {
      return create(original.depth, children);
    }

    @Override
    public Block create(Object label, List<?> children) {
      return new Block((Integer) label, children.stream().map(Lang.class::cast).toList());
    }

    @Override
    public Type labelType() {
      return Integer.class;
    }

    @Override
    public Type childType(int index) {
      return Lang.class;
    }
  }
}
