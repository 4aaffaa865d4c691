package dev.unbound.examples.lambda;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.lambda.Expr.App;
import dev.unbound.examples.lambda.Expr.Lam;
import dev.unbound.examples.lambda.Expr.Var;

/** Writes a term on one line, in syntax that {@link Parser} reads back. */
public final class Printer {
  private final Output out = new Output();

  private Printer() {}

  public static String print(Expr term) {
    Printer printer = new Printer();
    printer.write(term, NameScope.of(term).reserving(Parser.LEXER.keywords()));
    return printer.out.toString();
  }

  private void write(Expr term, NameScope names) {
    if (term instanceof Var variable) {
      out.append(names.spell(variable.name()));
    } else if (term instanceof Lam lam) {
      Entered<Name<Expr>, Expr> opened = names.open(lam.scope());
      out.append('\\').append(opened.scope().spell(opened.pattern())).append('.');
      write(opened.body(), opened.scope());
    } else if (term instanceof App app) {
      writeOperand(app.function(), app.function() instanceof Lam, names);
      out.append(' ');
      writeOperand(app.argument(), !(app.argument() instanceof Var), names);
    }
  }

  private void writeOperand(Expr term, boolean parenthesised, NameScope names) {
    out.parenthesisedIf(parenthesised, () -> write(term, names));
  }
}
