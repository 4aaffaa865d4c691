package dev.unbound.jqwik;

import com.google.common.collect.Lists;
import dev.unbound.Adapter;
import java.util.List;
import java.util.stream.Stream;

/** A class with a label and children, whose adapter can be given a fault. */
final class Block {
  enum Fault {
    NONE,
    HIDES_A_CHILD,
    KEEPS_OLD_CHILDREN,
    REVERSES_CHILDREN,
    HIDES_THE_LABEL,
    LOSES_THE_LABEL,
    HASHES_BY_IDENTITY
  }

  // The library allows a class one adapter, so a value carries the fault to show.
  private final Fault fault;
  private final int label;
  private final List<?> children;

  Block(int label, List<Zoo> children) {
    this(Fault.NONE, label, children);
  }

  Block(Fault fault, int label, List<?> children) {
    this.fault = fault;
    this.label = label;
    this.children = List.copyOf(children);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Block that && label == that.label && children.equals(that.children);
  }

  @Override
  public int hashCode() {
    return fault == Fault.HASHES_BY_IDENTITY
        ? System.identityHashCode(this)
        : 31 * label + children.hashCode();
  }

  @Override
  public String toString() {
    return "Block" + label + children;
  }

  static final class Adapting implements Adapter<Block> {
    @Override
    public List<?> children(Block block) {
      return block.children.stream().skip(block.fault == Fault.HIDES_A_CHILD ? 1 : 0).toList();
    }

    @Override
    public Block rebuild(Block original, List<?> children) {
      List<?> kept =
          switch (original.fault) {
            case HIDES_A_CHILD ->
                Stream.concat(original.children.stream().limit(1), children.stream()).toList();
            case KEEPS_OLD_CHILDREN -> original.children;
            case REVERSES_CHILDREN -> Lists.reverse(children);
            default -> children;
          };
      return new Block(
          original.fault, original.fault == Fault.LOSES_THE_LABEL ? 0 : original.label, kept);
    }

    @Override
    public Object label(Block block) {
      return block.fault == Fault.HIDES_THE_LABEL ? null : block.label;
    }
  }
}
