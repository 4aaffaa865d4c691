package dev.unbound.examples.common;

import dev.unbound.Name;
import dev.unbound.examples.common.Type.Applied;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes types as ML does. One printer gives a variable the same letter each time. */
public final class TypePrinter {
  private final Map<Name<Type>, String> letters = new HashMap<>();
  private Output out = new Output();

  public String print(Type type) {
    out = new Output();
    write(type, Level.OPEN);
    return out.toString();
  }

  private void write(Type type, Level place) {
    if (!(type instanceof Applied applied)) {
      out.append(letters.computeIfAbsent(((Type.Var) type).name(), this::nextLetter));
      return;
    }
    List<Type> parts = applied.arguments();
    switch (applied.constructor()) {
      case Type.ARROW -> out.form(Level.OPEN, place, () -> writeArrow(parts.get(0), parts.get(1)));
      case Type.PRODUCT ->
          out.form(
              Level.PRODUCT,
              place,
              () -> out.join("", parts, " * ", "", part -> write(part, Level.ABSTRACTION)));
      case Type.ABSTRACTION ->
          out.form(Level.ABSTRACTION, place, () -> writeAbstraction(parts.get(0), parts.get(1)));
      default -> writeApplied(applied.constructor(), parts);
    }
  }

  private void writeArrow(Type parameter, Type result) {
    write(parameter, Level.PRODUCT);
    out.append(" -> ");
    write(result, Level.OPEN);
  }

  private void writeAbstraction(Type binder, Type body) {
    out.append("<");
    write(binder, Level.OPEN);
    out.append(">");
    write(body, Level.ABSTRACTION);
  }

  private void writeApplied(String constructor, List<Type> arguments) {
    if (arguments.size() == 1) {
      write(arguments.get(0), Level.APPLICATION);
      out.append(" ");
    } else if (arguments.size() > 1) {
      out.join("(", arguments, ", ", ") ", argument -> write(argument, Level.OPEN));
    }
    out.append(constructor);
  }

  private String nextLetter(Name<Type> variable) {
    int count = letters.size();
    return (Inference.Kind.of(variable) == Inference.Kind.EQUALITY ? "''" : "'")
        + (char) ('a' + count % 26)
        + (count < 26 ? "" : count / 26);
  }
}
