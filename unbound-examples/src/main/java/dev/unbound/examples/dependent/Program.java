package dev.unbound.examples.dependent;

import dev.unbound.Name;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.ProgramException;
import java.util.HashMap;
import java.util.Map;

/** The top-level names so far. Each statement is checked against them, and may add one. */
final class Program {
  private final Map<Name<Expr>, Expr> types = new HashMap<>();
  private final Map<Name<Expr>, Expr> definitions = new HashMap<>();

  /** Returns the line to print: a name or a normal form, and its type. */
  String run(Statement statement, Fuel fuel) {
    Evaluator evaluator = new Evaluator(definitions, fuel);
    Checker checker = new Checker(types, evaluator);
    if (statement instanceof Statement.Assumption assumption) {
      checker.checkIsType(assumption.type());
      return declare(statement, assumption.name(), assumption.type());
    }
    if (statement instanceof Statement.Definition definition) {
      Expr type = definition.type().orElse(null);
      if (type == null) {
        type = checker.infer(definition.value());
      } else {
        checker.checkIsType(type);
        checker.check(definition.value(), type);
      }
      String line = declare(statement, definition.name(), type);
      definitions.put(definition.name(), definition.value());
      return line;
    }
    Expr term = ((Statement.Query) statement).term();
    Expr type = checker.infer(term);
    return Printer.print(evaluator.normalise(term)) + " : " + Printer.print(type);
  }

  private String declare(Statement statement, Name<Expr> name, Expr type) {
    if (types.putIfAbsent(name, type) != null) {
      throw new ProgramException(
          statement.position(), name.text() + " is already defined; choose another name");
    }
    return name.text() + " : " + Printer.print(type);
  }
}
