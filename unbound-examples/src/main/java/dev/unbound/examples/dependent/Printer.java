package dev.unbound.examples.dependent;

import dev.unbound.NameScope;
import dev.unbound.Opened;
import dev.unbound.Telescope;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.dependent.Expr.App;
import dev.unbound.examples.dependent.Expr.Lam;
import dev.unbound.examples.dependent.Expr.Pi;
import dev.unbound.examples.dependent.Expr.Var;
import java.util.List;

/** Writes expressions in syntax that {@link Parser} reads back. */
final class Printer {
  private final Output out = Output.bounded();

  private Printer() {}

  static String print(Expr term) {
    return printTogether(term).get(0);
  }

  /** Prints the parts of one message, so that a name has one spelling in all of them. */
  static List<String> printTogether(Expr... terms) {
    List<Expr> all = List.of(terms);
    NameScope names = NameScope.of(all).reserving(Parser.LEXER.keywords());
    return all.stream().map(term -> new Printer().write(term, names).toString()).toList();
  }

  private Output write(Expr term, NameScope names) {
    if (term instanceof Var variable) {
      return out.append(names.spell(variable.name()));
    }
    if (term instanceof App app) {
      writeOperand(app.function(), names);
      out.join("(", app.arguments(), ", ", ")", argument -> write(argument, names));
      return out;
    }
    if (term instanceof Lam lam) {
      Opened<Telescope<Parameter>, Expr> opened = lam.scope().unbind();
      out.append('\\');
      NameScope inner = writeParameters(opened.pattern().entries(), "_ : ", names);
      out.append(". ");
      return write(opened.body(), inner);
    }
    if (term instanceof Pi pi) {
      Opened<Telescope<Parameter>, Expr> opened = pi.scope().unbind();
      List<Parameter> parameters = opened.pattern().entries();
      NameScope inner = names;
      if (parameters.size() == 1 && parameters.get(0).isAnonymous()) {
        writeOperand(parameters.get(0).type(), names);
      } else {
        inner = writeParameters(parameters, "", names);
      }
      out.append(" -> ");
      return write(opened.body(), inner);
    }
    return out.append("Type");
  }

  private void writeOperand(Expr term, NameScope names) {
    out.parenthesisedIf(term instanceof Lam || term instanceof Pi, () -> write(term, names));
  }

  /** Returns the scope after the last parameter. */
  private NameScope writeParameters(List<Parameter> parameters, String anonymous, NameScope outer) {
    NameScope names = outer;
    String separator = "";
    out.append('(');
    for (Parameter parameter : parameters) {
      NameScope next = parameter.isAnonymous() ? names : names.enter(parameter.name());
      out.append(separator);
      out.append(parameter.isAnonymous() ? anonymous : next.spell(parameter.name()) + " : ");
      write(parameter.type(), names);
      names = next;
      separator = ", ";
    }
    out.append(')');
    return names;
  }
}
