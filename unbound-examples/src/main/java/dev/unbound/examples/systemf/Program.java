package dev.unbound.examples.systemf;

import dev.unbound.Name;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.ProgramException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The top-level names so far. Each statement is checked against them, and may add one. */
final class Program {
  private final Checker.Context context = Checker.Context.empty();
  private final Map<Name<Expr>, Expr> definitions = new HashMap<>();

  /** Returns the line to print, if any: a name or a normal form, and its type. */
  Optional<String> run(Statement statement, Fuel fuel) {
    Checker checker = new Checker(context, fuel);
    if (statement instanceof Statement.Abbreviation abbreviation) {
      checker.checkScope(abbreviation.type());
      define(context.abbreviations(), abbreviation.name(), abbreviation.type(), statement);
      context.typeVariables().add(abbreviation.name());
      return Optional.empty();
    }
    if (statement instanceof Statement.Definition definition) {
      Type type = definition.type().orElse(null);
      if (type == null) {
        type = checker.infer(definition.value());
      } else {
        checker.checkScope(type);
        checker.check(definition.value(), type);
      }
      define(definitions, definition.name(), definition.value(), statement);
      context.variables().put(definition.name(), type);
      return Optional.of(definition.name().text() + " : " + Printer.print(type));
    }
    Expr term = ((Statement.Query) statement).term();
    Type type = checker.infer(term);
    Expr value = new Evaluator(definitions, fuel).normalise(term);
    return Optional.of(Printer.print(value) + " : " + Printer.print(type));
  }

  private static <S> void define(Map<Name<S>, S> table, Name<S> name, S meaning, Statement where) {
    if (table.putIfAbsent(name, meaning) != null) {
      throw new ProgramException(
          where.position(), name.text() + " is already defined; choose another name");
    }
  }
}
