package dev.unbound.examples.freshml;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.freshml.Value.Abstraction;
import dev.unbound.examples.freshml.Value.Atom;
import dev.unbound.examples.freshml.Value.Closure;
import dev.unbound.examples.freshml.Value.Cons;
import dev.unbound.examples.freshml.Value.Constructed;
import dev.unbound.examples.freshml.Value.Int;
import dev.unbound.examples.freshml.Value.Recursive;
import dev.unbound.examples.freshml.Value.Tuple;
import java.util.ArrayList;
import java.util.List;

/** Writes values as the expressions that make them. Different atoms are spelled differently. */
final class ValuePrinter {
  private static final int LARGEST_EXCERPT = 100;

  private final Output out = new Output();

  private ValuePrinter() {}

  static String print(Value value, Program program) {
    return print(List.of(value), program);
  }

  /** Some values for a message, unless they would swamp it. */
  static String excerpt(List<Value> values, Program program) {
    long size =
        values.stream().mapToLong(Value::size).filter(n -> n != Value.UNKNOWN_SIZE).max().orElse(0);
    return size <= LARGEST_EXCERPT ? print(values, program) : "a value of " + size + " nodes";
  }

  private static String print(List<Value> whole, Program program) {
    SizeLimit limit = SizeLimit.forResult();
    List<Value> values = whole.stream().map(value -> visible(value, limit)).toList();
    NameScope names = Printer.namesOf(values, program);
    ValuePrinter printer = new ValuePrinter();
    printer.out.join("", values, " and ", "", value -> printer.write(value, Level.OPEN, names));
    return printer.out.toString();
  }

  /** The value with a word in place of each function, if that is small enough to print. */
  private static Value visible(Value value, SizeLimit limit) {
    if (value.size() != Value.UNKNOWN_SIZE) {
      limit.count(value.size());
      return value;
    }
    limit.count(1);
    return value instanceof Closure || value instanceof Recursive
        ? new Constructed("fn")
        : Terms.mapChildren(Value.class, part -> visible(part, limit), value);
  }

  private void write(Value value, Level place, NameScope names) {
    if (value instanceof Atom atom) {
      out.append(names.spell(atom.name()));
    } else if (value instanceof Int integer) {
      out.append(Printer.print(integer.value()));
    } else if (value instanceof Abstraction abstraction) {
      Entered<List<Name<Atom>>, Pair<Value, Value>> opened = names.open(abstraction.scope());
      out.form(
          Level.ABSTRACTION,
          place,
          () -> {
            out.append("<");
            write(opened.body().first(), Level.OPEN, opened.scope());
            out.append(">");
            write(opened.body().second(), Level.ATOM, opened.scope());
          });
    } else if (value instanceof Constructed data && data.argument().isPresent()) {
      out.form(
          Level.APPLICATION,
          place,
          () -> {
            out.append(data.constructor() + " ");
            write(data.argument().get(), Level.ATOM, names);
          });
    } else if (value instanceof Constructed constant) {
      out.append(constant.constructor());
    } else if (value instanceof Tuple tuple) {
      out.join("(", tuple.items(), ", ", ")", item -> write(item, Level.OPEN, names));

    } else {
      List<Value> items = new ArrayList<>();
      for (Value rest = value; rest instanceof Cons cons; rest = cons.tail()) {
        items.add(cons.head());
      }
      out.join("[", items, ", ", "]", item -> write(item, Level.OPEN, names));
    }
  }
}
