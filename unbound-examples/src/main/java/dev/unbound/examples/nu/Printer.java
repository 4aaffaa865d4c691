package dev.unbound.examples.nu;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.nu.Expr.App;
import dev.unbound.examples.nu.Expr.Binary;
import dev.unbound.examples.nu.Expr.Bool;
import dev.unbound.examples.nu.Expr.Computation;
import dev.unbound.examples.nu.Expr.If;
import dev.unbound.examples.nu.Expr.Int;
import dev.unbound.examples.nu.Expr.Lam;
import dev.unbound.examples.nu.Expr.Let;
import dev.unbound.examples.nu.Expr.Local;
import dev.unbound.examples.nu.Expr.New;
import dev.unbound.examples.nu.Expr.Tuple;
import dev.unbound.examples.nu.Expr.Unary;
import dev.unbound.examples.nu.Expr.Var;

/**
 * Writes terms in syntax that {@link Parser} reads back. No two sorts share a spelling in scope.
 */
final class Printer {
  private final Output out = new Output();

  private Printer() {}

  static String print(Expr term) {
    return print(term, SizeLimit.forResult());
  }

  static String print(Expr term, SizeLimit limit) {
    limit.countAll(Expr.class, term);
    Printer printer = new Printer();
    printer.write("", term, Level.OPEN, NameScope.of(term).reserving(Parser.LEXER.keywords()));
    return printer.out.toString();
  }

  private void write(String before, Expr term, Level place, NameScope names) {
    out.append(before).form(levelOf(term), place, () -> write(term, names));
  }

  private void write(Expr term, NameScope names) {
    if (term instanceof Var variable) {
      out.append(names.spell(variable.name()));
    } else if (term instanceof Local local) {
      out.append(names.spell(local.name()));
    } else if (term instanceof Bool bool) {
      out.append(bool.value());
    } else if (term instanceof Int integer) {
      out.append(integer.value());
    } else if (term instanceof Tuple pair) {
      write("(", pair.first(), Level.OPEN, names);
      write(", ", pair.second(), Level.OPEN, names);
      out.append(')');
    } else if (term instanceof Lam lam) {
      writeBinder("\\", lam.scope(), names);
    } else if (term instanceof New fresh) {
      writeBinder("new ", fresh.scope(), names);
    } else if (term instanceof App app) {
      write("", app.function(), Level.APPLICATION, names);
      write(" ", app.argument(), Level.ATOM, names);
    } else if (term instanceof Unary unary) {
      write(unary.primitive().keyword + " ", unary.operand(), Level.ATOM, names);
    } else if (term instanceof Binary binary) {
      write("", binary.left(), binary.operator().left(), names);
      write(
          " " + binary.operator().symbol() + " ", binary.right(), binary.operator().right(), names);
    } else if (term instanceof If test) {
      write("if ", test.condition(), Level.OPEN, names);
      write(" then ", test.then(), Level.OPEN, names);
      write(" else ", test.otherwise(), Level.OPEN, names);
    } else if (term instanceof Let let) {
      Entered<Name<Expr>, Expr> opened = names.open(let.scope());
      write(
          "let " + opened.scope().spell(opened.pattern()) + " = ", let.value(), Level.OPEN, names);
      write(" in ", opened.body(), Level.OPEN, opened.scope());
    }
  }

  private <S> void writeBinder(String keyword, Bind<Name<S>, Expr> scope, NameScope names) {
    Entered<Name<S>, Expr> opened = names.open(scope);
    write(
        keyword + opened.scope().spell(opened.pattern()) + ". ",
        opened.body(),
        Level.OPEN,
        opened.scope());
  }

  private static Level levelOf(Expr term) {
    if (term instanceof Binary binary) {
      return binary.operator().level();
    }
    if (term instanceof App || term instanceof Unary || (term instanceof Int i && i.value() < 0)) {
      return Level.APPLICATION;
    }
    return term instanceof Lam || term instanceof Computation ? Level.OPEN : Level.ATOM;
  }
}
