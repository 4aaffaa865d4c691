package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.Opened;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.common.Type;
import dev.unbound.examples.common.TypePrinter;
import dev.unbound.examples.freshml.Expr.Abstraction;
import dev.unbound.examples.freshml.Expr.App;
import dev.unbound.examples.freshml.Expr.Binary;
import dev.unbound.examples.freshml.Expr.Case;
import dev.unbound.examples.freshml.Expr.Constructor;
import dev.unbound.examples.freshml.Expr.Fn;
import dev.unbound.examples.freshml.Expr.Fresh;
import dev.unbound.examples.freshml.Expr.Fun;
import dev.unbound.examples.freshml.Expr.If;
import dev.unbound.examples.freshml.Expr.Let;
import dev.unbound.examples.freshml.Expr.ListOf;
import dev.unbound.examples.freshml.Expr.Literal;
import dev.unbound.examples.freshml.Expr.Swap;
import dev.unbound.examples.freshml.Expr.Tuple;
import dev.unbound.examples.freshml.Expr.Val;
import dev.unbound.examples.freshml.Expr.Var;
import dev.unbound.examples.freshml.Program.Datatype;
import dev.unbound.examples.freshml.Program.Variant;
import java.util.List;

/** Writes programs in syntax that {@link Parser} reads back. */
final class Printer {
  private final Output out = new Output();

  private Printer() {}

  /** Spells the names of some syntax apart from each other and from the program's fixed words. */
  static NameScope namesOf(Object syntax, Program program) {
    return NameScope.of(syntax)
        .reserving(Parser.LEXER.keywords())
        .reserving(List.of("true", "false"))
        .reserving(program.constructors());
  }

  static String print(long integer) {
    return Long.toString(integer).replace('-', '~');
  }

  static String print(Program program) {
    Printer printer = new Printer();
    program.datatypes().forEach(printer::declare);
    Under rest = new Under(program.result(), namesOf(program.result(), program));
    while (rest.body() instanceof Let let) {
      rest = printer.declare(let, rest.names());
      printer.out.append(";\n");
    }
    printer.write("", rest.body(), Level.OPEN, rest.names());
    return printer.out.toString();
  }

  private void declare(Datatype datatype) {
    if (datatype.isBindable()) {
      out.append("bindable type " + datatype.name() + ";\n");
      return;
    }
    Opened<List<Name<Type>>, List<Variant>> opened = datatype.definition().unbind();
    TypePrinter types = new TypePrinter();
    out.append("datatype " + types.print(datatype.applied(opened.pattern())));
    out.join(
        " = ",
        opened.body(),
        " | ",
        ";\n",
        v ->
            out.append(
                v.constructor() + v.argument().map(type -> " of " + types.print(type)).orElse("")));
  }

  private void write(String before, Expr expr, Level place, NameScope names) {
    out.append(before);
    out.form(levelOf(expr), place, () -> write(expr, names));
  }

  private void write(Expr expr, NameScope names) {
    if (expr instanceof Var variable) {
      out.append(names.spell(variable.name()));
    } else if (expr instanceof Constructor constructor) {
      out.append(constructor.name());
    } else if (expr instanceof Literal literal) {
      out.append(print(literal.value()));
    } else if (expr instanceof Tuple tuple) {
      out.join("(", tuple.items(), ", ", ")", item -> write(item, names));
    } else if (expr instanceof ListOf list) {
      out.join("[", list.items(), ", ", "]", item -> write(item, names));
    } else if (expr instanceof Binary binary) {
      write("", binary.left(), binary.operator().left(), names);
      write(
          " " + binary.operator().symbol() + " ", binary.right(), binary.operator().right(), names);
    } else if (expr instanceof Abstraction abstraction) {
      write("<", abstraction.binder(), Level.OPEN, names);
      write(">", abstraction.body(), Level.ATOM, names);
    } else if (expr instanceof Swap swap) {
      write("swap ", swap.first(), Level.OPEN, names);
      write(", ", swap.second(), Level.OPEN, names);
      write(" in ", swap.body(), Level.OPEN, names);
    } else if (expr instanceof App app) {
      write("", app.function(), Level.APPLICATION, names);
      write(" ", app.argument(), Level.ATOM, names);
    } else if (expr instanceof Fn fn) {
      out.append("fn ");
      write(fn.match(), "", Level.OPEN, " => ", names);
    } else if (expr instanceof Case split) {
      write("case ", split.subject(), Level.OPEN, names);
      out.append(" of ");
      write(split.match(), "", Level.OPEN, " => ", names);
    } else if (expr instanceof If test) {
      write("if ", test.condition(), Level.OPEN, names);
      write(" then ", test.then(), Level.OPEN, names);
      write(" else ", test.otherwise(), Level.OPEN, names);
    } else {
      out.append("let ");
      Under rest = declare((Let) expr, names);
      while (rest.body() instanceof Let let) {
        out.append(" ");
        rest = declare(let, rest.names());
      }
      write(" in ", rest.body(), Level.OPEN, rest.names());
      out.append(" end");
    }
  }

  /** What a declaration scopes over, and the spellings there. */
  private record Under(Expr body, NameScope names) {}

  private Under declare(Let let, NameScope names) {
    if (let instanceof Fresh fresh) {
      Entered<Name<Expr>, Expr> opened = names.open(fresh.scope());
      out.append("fresh " + opened.scope().spell(opened.pattern()));
      fresh.type().ifPresent(type -> out.append(" : " + type));
      return new Under(opened.body(), opened.scope());
    }
    if (let instanceof Val val) {
      Entered<Pattern, Expr> opened = names.open(val.scope());
      write("val ", opened.pattern(), Level.OPEN, opened.scope());
      write(" = ", val.value(), Level.OPEN, names);
      return new Under(opened.body(), opened.scope());
    }
    Fun fun = (Fun) let;
    var both = Bind.unbind2(fun.group(), fun.scope()).orElseThrow();
    List<Name<Expr>> defined = both.first().pattern();
    NameScope inner = names.enter(defined);
    for (int i = 0; i < defined.size(); i++) {
      out.append(i == 0 ? "fun " : " and ");
      write(
          both.first().body().get(i), inner.spell(defined.get(i)) + " ", Level.ATOM, " = ", inner);
    }
    return new Under(both.second().body(), inner);
  }

  private void write(Match match, String head, Level patterns, String arrow, NameScope names) {
    for (int i = 0; i < match.clauses().size(); i++) {
      Entered<List<Pattern>, Expr> clause = names.open(match.clauses().get(i));
      out.append(i == 0 ? "" : " | ");
      out.join(
          head, clause.pattern(), " ", arrow, each -> write("", each, patterns, clause.scope()));
      // An open form might end in a match, which would take the next clause for its own.
      boolean last = i == match.clauses().size() - 1;
      write("", clause.body(), last ? Level.OPEN : Level.COMPARISON, clause.scope());
    }
  }

  private void write(String before, Pattern pattern, Level place, NameScope names) {
    out.append(before);
    out.form(levelOf(pattern), place, () -> write(pattern, names));
  }

  private void write(Pattern pattern, NameScope names) {
    if (pattern instanceof Pattern.Binder binder) {
      out.append(names.spell(binder.name()));
    } else if (pattern instanceof Pattern.Literal literal) {
      out.append(print(literal.value()));
    } else if (pattern instanceof Pattern.Tuple tuple) {
      out.join("(", tuple.items(), ", ", ")", item -> write(item, names));
    } else if (pattern instanceof Pattern.Cons cons) {
      write("", cons.head(), Level.ABSTRACTION, names);
      write(" :: ", cons.tail(), Level.LIST, names);
    } else if (pattern instanceof Pattern.Constructed data) {
      out.append(data.constructor());
      data.argument().ifPresent(argument -> write(" ", argument, Level.ATOM, names));
    } else if (pattern instanceof Pattern.Abstraction abstraction) {
      write("<", abstraction.binder(), Level.OPEN, names);
      write(">", abstraction.body(), Level.ATOM, names);
    } else {
      out.append(pattern instanceof Pattern.Nil ? "[]" : "_");
    }
  }

  private static Level levelOf(Pattern pattern) {
    if (pattern instanceof Pattern.Constructed data && data.argument().isPresent()) {
      return Level.APPLICATION;
    } else if (pattern instanceof Pattern.Abstraction) {
      return Level.ABSTRACTION;
    }
    return pattern instanceof Pattern.Cons ? Level.LIST : Level.ATOM;
  }

  private static Level levelOf(Expr expr) {
    if (expr instanceof Binary binary) {
      return binary.operator().level();
    } else if (expr instanceof Abstraction) {
      return Level.ABSTRACTION;
    } else if (expr instanceof App) {
      return Level.APPLICATION;
    }
    boolean open =
        expr instanceof Fn || expr instanceof Case || expr instanceof If || expr instanceof Swap;
    return open ? Level.OPEN : Level.ATOM;
  }
}
