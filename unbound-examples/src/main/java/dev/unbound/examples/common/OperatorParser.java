package dev.unbound.examples.common;

import dev.unbound.Ignore;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads operands with {@link Infix} operators between them, by precedence climbing. */
public record OperatorParser<O extends Infix, T>(
    Tokens tokens, List<O> operators, Supplier<T> operand, Builder<O, T> builder) {
  /** Makes a node, given where its left operand starts and where its symbol is. */
  public interface Builder<O, T> {
    T build(O operator, T left, T right, Ignore<Position> start, Ignore<Position> symbol);
  }

  public T read() {
    return read(Level.OPEN);
  }

  private T read(Level loosest) {
    Ignore<Position> start = tokens.here();
    T left = operand.get();
    for (O operator = next(loosest); operator != null; operator = next(loosest)) {
      Ignore<Position> symbol = new Ignore<>(tokens.next().position());
      Level place = operator.right();
      T right = place == operator.level() ? tokens.nested(() -> read(place)) : read(place);
      left = builder.build(operator, left, right, start, symbol);
      if (operator.left() != operator.level() && next(operator.level()) != null) {
        throw new ProgramException(
            tokens.position(), "comparisons do not chain; put one in parentheses");
      }
    }
    return left;
  }

  private @Nullable O next(Level loosest) {
    for (O operator : operators) {
      if (tokens.at(operator.symbol()) && !operator.level().isLooserThan(loosest)) {
        return operator;
      }
    }
    return null;
  }
}
