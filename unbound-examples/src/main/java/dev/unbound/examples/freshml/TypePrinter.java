package dev.unbound.examples.freshml;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.freshml.Program.Datatype;
import dev.unbound.examples.freshml.Program.Variant;
import dev.unbound.examples.freshml.Type.Applied;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes types and datatypes, with their variables called 'a, 'b and so on. */
final class TypePrinter {
  private final Output out = new Output();
  private final Map<Name<Type>, String> letters;

  private TypePrinter(Map<Name<Type>, String> letters) {
    this.letters = letters;
  }

  /** A variable has the same letter in all of the types. */
  static List<String> print(List<Type> types) {
    Map<Name<Type>, String> letters = new HashMap<>();
    List<String> texts = new ArrayList<>();
    for (Type type : types) {
      TypePrinter printer = new TypePrinter(letters);
      printer.write(type, Level.OPEN);
      texts.add(printer.out.toString());
    }
    return texts;
  }

  static String print(Datatype datatype) {
    Opened<List<Name<Type>>, List<Variant>> opened = datatype.definition().unbind();
    TypePrinter printer = new TypePrinter(new HashMap<>());
    printer.out.append("datatype ");
    printer.writeApplied(
        datatype.name(), opened.pattern().stream().<Type>map(Type.Var::new).toList());
    printer.out.join(" = ", opened.body(), " | ", ";", printer::write);
    return printer.out.toString();
  }

  private void write(Variant variant) {
    out.append(variant.constructor());
    if (variant.argument().isPresent()) {
      out.append(" of ");
      write(variant.argument().get(), Level.OPEN);
    }
  }

  private void write(Type type, Level place) {
    if (!(type instanceof Applied applied)) {
      out.append(letters.computeIfAbsent(((Type.Var) type).name(), this::nextLetter));
      return;
    }
    List<Type> parts = applied.arguments();
    switch (applied.constructor()) {
      case Type.ARROW -> out.form(Level.OPEN, place, () -> writeArrow(parts.get(0), parts.get(1)));
      case Type.PRODUCT -> out.form(Level.PRODUCT, place, () -> writeFactors("", parts));
      case Type.ABSTRACTION ->
          out.form(Level.ABSTRACTION, place, () -> writeFactors("<name>", parts));
      default -> writeApplied(applied.constructor(), parts);
    }
  }

  private void writeArrow(Type parameter, Type result) {
    write(parameter, Level.PRODUCT);
    out.append(" -> ");
    write(result, Level.OPEN);
  }

  private void writeFactors(String before, List<Type> factors) {
    out.join(before, factors, " * ", "", factor -> write(factor, Level.ABSTRACTION));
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
    return (variable.text().equals(Types.EQUALITY) ? "''" : "'")
        + (char) ('a' + count % 26)
        + (count < 26 ? "" : count / 26);
  }
}
