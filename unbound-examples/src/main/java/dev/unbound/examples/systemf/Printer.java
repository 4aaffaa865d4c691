package dev.unbound.examples.systemf;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.systemf.Expr.Add;
import dev.unbound.examples.systemf.Expr.App;
import dev.unbound.examples.systemf.Expr.Lam;
import dev.unbound.examples.systemf.Expr.Let;
import dev.unbound.examples.systemf.Expr.Literal;
import dev.unbound.examples.systemf.Expr.TypeApp;
import dev.unbound.examples.systemf.Expr.TypeLam;
import dev.unbound.examples.systemf.Expr.Var;
import dev.unbound.examples.systemf.Type.Arrow;
import dev.unbound.examples.systemf.Type.Forall;
import dev.unbound.examples.systemf.Type.TypeVar;

/** Writes terms and types in syntax that {@link Parser} reads back. */
final class Printer {
  private final Output out = Output.bounded();

  private Printer() {}

  /** Spells apart the free names of some syntax, such as the two types of one message. */
  static NameScope namesOf(Object syntax) {
    return NameScope.of(syntax).reserving(Parser.LEXER.keywords());
  }

  static String print(Expr term) {
    Printer printer = new Printer();
    printer.write(term, Level.OPEN, namesOf(term));
    return printer.out.toString();
  }

  static String print(Type type) {
    return print(type, namesOf(type));
  }

  static String print(Type type, NameScope names) {
    Printer printer = new Printer();
    printer.write(type, names);
    return printer.out.toString();
  }

  private void write(Type type, NameScope names) {
    if (type instanceof TypeVar variable) {
      out.append(names.spell(variable.name()));
    } else if (type instanceof Arrow arrow) {
      boolean compound = arrow.parameter() instanceof Arrow || arrow.parameter() instanceof Forall;
      out.parenthesisedIf(compound, () -> write(arrow.parameter(), names));
      out.append(" -> ");
      write(arrow.result(), names);
    } else if (type instanceof Forall forall) {
      Entered<Name<Type>, Type> opened = writeBinder("forall ", forall.scope(), ". ", names);
      write(opened.body(), opened.scope());
    } else {
      out.append("Int");
    }
  }

  private void write(Expr term, Level place, NameScope names) {
    out.form(levelOf(term), place, () -> write(term, names));
  }

  private void write(Expr term, NameScope names) {
    if (term instanceof Var variable) {
      out.append(names.spell(variable.name()));
    } else if (term instanceof Literal literal) {
      out.append(literal.value());
    } else if (term instanceof Add add) {
      write(add.left(), Level.SUM, names);
      out.append(" + ");
      write(add.right(), Level.APPLICATION, names);
    } else if (term instanceof App app) {
      write(app.function(), Level.APPLICATION, names);
      out.append(' ');
      write(app.argument(), Level.ATOM, names);
    } else if (term instanceof TypeApp app) {
      write(app.function(), Level.APPLICATION, names);
      out.append(" [");
      write(app.argument(), names);
      out.append(']');
    } else if (term instanceof Lam lam) {
      Entered<Name<Expr>, Expr> opened = writeBinder("\\", lam.scope(), ":", names);
      write(lam.parameter(), names);
      out.append(". ");
      write(opened.body(), Level.OPEN, opened.scope());
    } else if (term instanceof TypeLam lam) {
      Entered<Name<Type>, Expr> opened = writeBinder("/\\", lam.scope(), ". ", names);
      write(opened.body(), Level.OPEN, opened.scope());
    } else if (term instanceof Let let) {
      Entered<Name<Expr>, Expr> opened = writeBinder("let ", let.scope(), " = ", names);
      write(let.value(), Level.OPEN, names);
      out.append(" in ");
      write(opened.body(), Level.OPEN, opened.scope());
    }
  }

  private <S, T> Entered<Name<S>, T> writeBinder(
      String before, Bind<Name<S>, T> bind, String after, NameScope names) {
    Entered<Name<S>, T> opened = names.open(bind);
    out.append(before).append(opened.scope().spell(opened.pattern())).append(after);
    return opened;
  }

  private static Level levelOf(Expr term) {
    if (term instanceof Var || term instanceof Literal) {
      return Level.ATOM;
    }
    if (term instanceof App || term instanceof TypeApp) {
      return Level.APPLICATION;
    }
    return term instanceof Add ? Level.SUM : Level.OPEN;
  }
}
