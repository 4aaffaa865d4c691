package dev.unbound.examples.naming;

import static java.util.stream.Collectors.joining;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.Pair;
import dev.unbound.Rec;
import dev.unbound.Terms;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.naming.Expr.Add;
import dev.unbound.examples.naming.Expr.App;
import dev.unbound.examples.naming.Expr.Definition;
import dev.unbound.examples.naming.Expr.Free;
import dev.unbound.examples.naming.Expr.If;
import dev.unbound.examples.naming.Expr.Lam;
import dev.unbound.examples.naming.Expr.Literal;
import dev.unbound.examples.naming.Expr.Parallel;
import dev.unbound.examples.naming.Expr.Read;
import dev.unbound.examples.naming.Expr.Var;
import dev.unbound.examples.naming.Program.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes terms and programs in syntax that {@link Parser} reads back. */
final class Printer {
  private final Output out = new Output();

  private Printer() {}

  /** Spells apart the free names of some syntax. Of two with one text, the first keeps it. */
  static NameScope namesOf(Object syntax) {
    NameScope names = NameScope.of(syntax).reserving(Parser.LEXER.keywords());
    return Terms.subterms(If.class, syntax).findAny().isPresent()
        ? names.reserving(Parser.CONDITIONAL)
        : names;
  }

  static String print(Expr term) {
    return print(term, namesOf(term));
  }

  static String print(Expr term, NameScope names) {
    Printer printer = new Printer();
    printer.write(term, Level.OPEN, names);
    return printer.out.toString();
  }

  static String print(Program program) {
    Entered<Rec<List<Cell>>, Expr> opened = namesOf(program).open(program.scope());
    NameScope names = opened.scope();
    List<String> cells = new ArrayList<>();
    for (Cell cell : opened.pattern().pattern()) {
      String binder = (cell.affine() ? "affine " : "") + names.spell(cell.name());
      cells.add(binder + " = " + print(cell.value().term(), names));
    }
    String heap = cells.isEmpty() ? "" : "heap " + String.join(", ", cells) + " in ";
    return heap + print(opened.body(), names);
  }

  /** A heap, as {@code {x = 1, y = x}}. */
  static String print(Map<Name<Expr>, Expr> heap, NameScope names) {
    return heap.entrySet().stream()
        .map(entry -> names.spell(entry.getKey()) + " = " + print(entry.getValue(), names))
        .collect(joining(", ", "{", "}"));
  }

  private void write(Expr term, Level place, NameScope names) {
    out.form(levelOf(term), place, () -> write(term, names));
  }

  private void write(Expr term, NameScope names) {
    if (term instanceof Var variable) {
      out.append(names.spell(variable.name()));
    } else if (term instanceof Literal literal) {
      out.append(literal.value());
    } else if (term instanceof Read read) {
      write("*", read.pointer(), Level.ATOM, names);
    } else if (term instanceof App app) {
      write(app.function(), Level.APPLICATION, names);
      write(" ", app.argument(), Level.ATOM, names);
    } else if (term instanceof Add add) {
      write(add.left(), Level.SUM, names);
      write(" + ", add.right(), Level.APPLICATION, names);
    } else if (term instanceof Free free) {
      write(free.result(), Level.COMPARISON, names);
      write("; free ", free.pointer(), Level.SUM, names);
    } else if (term instanceof If choice) {
      write("if ", choice.condition(), Level.OPEN, names);
      write(" then ", choice.then(), Level.OPEN, names);
      write(" else ", choice.otherwise(), Level.OPEN, names);
    } else if (term instanceof Lam lam) {
      Entered<Name<Expr>, Expr> opened = names.open(lam.scope());
      out.append(lam.affine() ? "\\affine " : "\\").append(opened.scope().spell(opened.pattern()));
      write(". ", opened.body(), Level.OPEN, opened.scope());
    } else if (term instanceof Parallel let) {
      Entered<Pair<Definition, Definition>, Expr> opened = names.open(let.scope());
      NameScope inner = opened.scope();
      write("let ", opened.pattern().first(), inner);
      write(" || ", opened.pattern().second(), inner);
      write(" in ", opened.body(), Level.OPEN, inner);
    }
  }

  private void write(String before, Expr term, Level place, NameScope names) {
    out.append(before);
    write(term, place, names);
  }

  private void write(String before, Definition definition, NameScope names) {
    out.append(before).append(names.spell(definition.name()));
    write(" = ", definition.value().term(), Level.OPEN, names);
  }

  private static Level levelOf(Expr term) {
    if (term instanceof Lam || term instanceof Parallel || term instanceof If) {
      return Level.OPEN;
    }
    if (term instanceof Free) {
      return Level.COMPARISON;
    }
    if (term instanceof Add) {
      return Level.SUM;
    }
    boolean negative = term instanceof Literal literal && literal.value().signum() < 0;
    return term instanceof App || negative ? Level.APPLICATION : Level.ATOM;
  }
}
