package dev.unbound.examples.ml;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.examples.common.Fuel;
import java.math.BigInteger;
import java.util.List;

/** What an expression evaluates to. */
sealed interface Value {
  record Int(BigInteger value) implements Value {}

  record Bool(boolean value) implements Value {}

  record Tuple(List<Value> items) implements Value {}

  record Nil() implements Value {}

  record Cons(Value head, Value tail) implements Value {}

  record Function(Bind<Name<Expr>, Expr> scope, Environment environment) implements Value {}

  /**
   * The value as it would be written, with {@code <fn>} for a function. Each part costs a step,
   * since parts can be shared, and so be far more than the steps that made them.
   */
  default String print(Fuel fuel) {
    StringBuilder out = new StringBuilder();
    write(this, out, fuel);
    return out.toString();
  }

  private static void write(Value value, StringBuilder out, Fuel fuel) {
    fuel.spend();
    if (value instanceof Int number) {
      out.append(number.value());
    } else if (value instanceof Bool truth) {
      out.append(truth.value());
    } else if (value instanceof Function) {
      out.append("<fn>");
    } else if (value instanceof Tuple tuple) {
      out.append('(');
      for (int i = 0; i < tuple.items().size(); i++) {
        write(tuple.items().get(i), out.append(i == 0 ? "" : ", "), fuel);
      }
      out.append(')');
    } else {
      out.append('[');
      for (Value rest = value; rest instanceof Cons cons; rest = cons.tail()) {
        write(cons.head(), out, fuel);
        out.append(cons.tail() instanceof Cons ? ", " : "");
      }
      out.append(']');
    }
  }
}
