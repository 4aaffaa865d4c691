package dev.unbound.examples.necessity;

import static dev.unbound.examples.common.Level.APPLICATION;
import static dev.unbound.examples.common.Level.ATOM;
import static dev.unbound.examples.common.Level.OPEN;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.necessity.Expr.Abstraction;
import dev.unbound.examples.necessity.Expr.App;
import dev.unbound.examples.necessity.Expr.Binary;
import dev.unbound.examples.necessity.Expr.Box;
import dev.unbound.examples.necessity.Expr.Case;
import dev.unbound.examples.necessity.Expr.Concretion;
import dev.unbound.examples.necessity.Expr.Define;
import dev.unbound.examples.necessity.Expr.Fix;
import dev.unbound.examples.necessity.Expr.If;
import dev.unbound.examples.necessity.Expr.Lam;
import dev.unbound.examples.necessity.Expr.Let;
import dev.unbound.examples.necessity.Expr.Literal;
import dev.unbound.examples.necessity.Expr.Mention;
import dev.unbound.examples.necessity.Expr.New;
import dev.unbound.examples.necessity.Expr.Projection;
import dev.unbound.examples.necessity.Expr.SupportApp;
import dev.unbound.examples.necessity.Expr.SupportLam;
import dev.unbound.examples.necessity.Expr.Tuple;
import dev.unbound.examples.necessity.Expr.Var;
import java.util.List;

/** Writes terms in syntax that {@link Parser} reads back. */
final class Printer {
  private final Output out = Output.bounded();
  private final TypePrinter types = new TypePrinter(out);

  private boolean projects;

  private Printer() {}

  /** Spells apart the free names of some syntax, such as the two types of one message. */
  static NameScope namesOf(Object syntax) {
    return NameScope.of(syntax).reserving(Parser.LEXER.keywords());
  }

  static String print(Expr term) {
    Printer printer = new Printer();
    printer.write("", term, OPEN, namesOf(term));
    if (printer.projects) {
      // Only now must a variable give up these spellings.
      printer = new Printer();
      printer.write("", term, OPEN, namesOf(term).reserving(List.of("fst", "snd")));
    }
    return printer.out.toString();
  }

  private void write(String before, Expr term, Level place, NameScope names) {
    Level level = levelOf(term);
    out.append(before)
        .form(
            level,
            place,
            level == OPEN ? () -> writeLoose(term, names) : () -> writeTight(term, names));
  }

  private void writeTight(Expr term, NameScope names) {
    if (term instanceof Var variable) {
      out.append(names.spell(variable.name()));
    } else if (term instanceof Mention mention) {
      out.append(names.spell(mention.name()));
    } else if (term instanceof Literal literal) {
      out.append(text(literal.value()));
    } else if (term instanceof Box box) {
      write("box ", box.code(), ATOM, names);
    } else if (term instanceof Tuple pair) {
      write("(", pair.first(), OPEN, names);
      write(", ", pair.second(), OPEN, names);
      out.append(')');
    } else if (term instanceof Projection projection) {
      projects = true;
      write(projection.first() ? "fst " : "snd ", projection.pair(), ATOM, names);
    } else if (term instanceof Binary binary) {
      Operator operator = binary.operator();
      write("", binary.left(), operator.left(), names);
      write(" " + operator.symbol() + " ", binary.right(), operator.right(), names);
    } else if (term instanceof App app) {
      write("", app.function(), APPLICATION, names);
      write(" ", app.argument(), ATOM, names);
    } else if (term instanceof SupportApp app) {
      write("", app.function(), APPLICATION, names);
      out.append(' ').append(TypePrinter.print(app.argument(), names));
    } else if (term instanceof Concretion concretion) {
      write("", concretion.abstraction(), APPLICATION, names);
      out.append(" @ ").append(names.spell(concretion.name()));
    }
  }

  /** The forms that extend as far to the right as they can. */
  private void writeLoose(Expr term, NameScope names) {
    if (term instanceof Lam lam) {
      writeBinder(
          "\\", lam.scope(), names, () -> types.writeAnnotation(lam.parameter(), ". ", names));
    } else if (term instanceof Fix fix) {
      writeBinder("fix ", fix.scope(), names, () -> types.writeAnnotation(fix.type(), ". ", names));
    } else if (term instanceof New fresh) {
      writeBinder(
          "new ", fresh.scope(), names, () -> types.writeAnnotation(fresh.type(), " in ", names));
    } else if (term instanceof SupportLam lam) {
      String avoided = TypePrinter.avoiding(lam.avoided(), names);
      writeBinder("/\\", lam.scope(), names, () -> out.append(avoided).append(". "));
    } else if (term instanceof Let let) {
      Runnable value =
          () -> {
            write(" = ", let.value(), OPEN, names);
            out.append(" in ");
          };
      writeBinder(let.unboxes() ? "let box " : "let ", let.scope(), names, value);
    } else if (term instanceof Abstraction abstraction) {
      write(names.spell(abstraction.name()) + ". ", abstraction.body(), OPEN, names);
    } else if (term instanceof Define define) {
      write("{" + names.spell(define.name()) + " = ", define.value(), OPEN, names);
      write("} ", define.body(), OPEN, names);
    } else if (term instanceof If choice) {
      write("if ", choice.condition(), OPEN, names);
      write(" then ", choice.then(), OPEN, names);
      write(" else ", choice.otherwise(), OPEN, names);
    } else if (term instanceof Case match) {
      writeCase(match, names);
    }
  }

  private <S> void writeBinder(
      String keyword, Bind<Name<S>, Expr> scope, NameScope names, Runnable beforeBody) {
    Entered<Name<S>, Expr> opened = names.open(scope);
    out.append(keyword).append(opened.scope().spell(opened.pattern()));
    beforeBody.run();
    write("", opened.body(), OPEN, opened.scope());
  }

  private void writeCase(Case match, NameScope names) {
    write("case ", match.code(), OPEN, names);
    out.append(" of");
    String before = " box ";
    for (Bind<Pattern, Expr> branch : match.branches()) {
      Entered<Pattern, Expr> opened = names.open(branch);
      write(before, opened.pattern(), ATOM, opened.scope());
      write(" => ", opened.body(), OPEN, opened.scope());
      before = " | box ";
    }
    write(" else ", match.otherwise(), OPEN, names);
  }

  private void write(String before, Pattern pattern, Level place, NameScope names) {
    out.append(before).form(levelOf(pattern), place, () -> write(pattern, names));
  }

  private void write(Pattern pattern, NameScope names) {
    if (pattern instanceof Pattern.Hole hole) {
      out.append('[').append(names.spell(hole.variable()));
      hole.locals().term().forEach(local -> out.append(' ').append(names.spell(local)));
      out.append(']');
    } else if (pattern instanceof Pattern.Local local) {
      out.append(names.spell(local.local().term()));
    } else if (pattern instanceof Pattern.Named named) {
      out.append(names.spell(named.name().term()));
    } else if (pattern instanceof Pattern.Exactly exactly) {
      out.append(text(exactly.value().term()));
    } else if (pattern instanceof Pattern.Lambda lambda) {
      out.append('\\').append(names.spell(lambda.scope().first()));
      types.writeAnnotation(lambda.parameter().term(), ". ", names);
      write("", lambda.scope().rest(), OPEN, names);
    } else if (pattern instanceof Pattern.Call call) {
      write("", call.function(), APPLICATION, names);
      write(" (", call.argument(), OPEN, names);
      types.writeAnnotation(call.argumentType().term(), ")", names);
    } else if (pattern instanceof Pattern.Operation operation) {
      Operator operator = operation.operator();
      write("", operation.left(), operator.left(), names);
      write(" " + operator.symbol() + " ", operation.right(), operator.right(), names);
    }
  }

  private static String text(Constant constant) {
    if (constant instanceof Constant.Int integer) {
      return integer.value().toString();
    }
    return constant instanceof Constant.Bool bool ? Boolean.toString(bool.value()) : "()";
  }

  private static Level levelOf(Expr term) {
    if (term instanceof Var || term instanceof Mention || term instanceof Tuple) {
      return ATOM;
    }
    if (term instanceof Literal literal) {
      return levelOf(literal.value());
    }
    if (term instanceof App
        || term instanceof SupportApp
        || term instanceof Concretion
        || term instanceof Projection
        || term instanceof Box) {
      return APPLICATION;
    }
    return term instanceof Binary binary ? binary.operator().level() : OPEN;
  }

  private static Level levelOf(Pattern pattern) {
    if (pattern instanceof Pattern.Exactly exactly) {
      return levelOf(exactly.value().term());
    }
    if (pattern instanceof Pattern.Operation operation) {
      return operation.operator().level();
    }
    if (pattern instanceof Pattern.Call) {
      return APPLICATION;
    }
    return pattern instanceof Pattern.Lambda ? OPEN : ATOM;
  }

  private static Level levelOf(Constant constant) {
    boolean negative = constant instanceof Constant.Int integer && integer.value().signum() < 0;
    return negative ? APPLICATION : ATOM;
  }
}
