package dev.unbound.examples.ml;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.Opened;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.ml.Expr.App;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Bool;
import dev.unbound.examples.ml.Expr.Case;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.Int;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.Let;
import dev.unbound.examples.ml.Expr.LetRec;
import dev.unbound.examples.ml.Expr.LetStar;
import dev.unbound.examples.ml.Expr.ListOf;
import dev.unbound.examples.ml.Expr.Local;
import dev.unbound.examples.ml.Expr.Tuple;
import dev.unbound.examples.ml.Expr.Var;
import java.util.List;

/** Writes expressions in syntax that {@link Parser} reads back, with one definition a line. */
public final class Printer {
  /** Without a limit, the margins of a deep program would be quadratic in its size. */
  private static final int DEEPEST_MARGIN = 30;

  private final Output out = new Output();
  private int margin;

  private Printer() {}

  /** Names keep their spelling unless another name in scope has it. */
  public static String print(Expr program) {
    Printer printer = new Printer();
    printer.write(program, Level.OPEN, NameScope.of(program).reserving(Parser.LEXER.keywords()));
    return printer.out.toString();
  }

  private static Level levelOf(Expr e) {
    if (e instanceof Binary binary) {
      return binary.operator().level();
    }
    if (e instanceof Int literal && literal.value().signum() < 0) {
      return Level.SUM;
    }
    if (e instanceof Lam || e instanceof If || e instanceof Case || e instanceof Local) {
      return Level.OPEN;
    }
    return e instanceof App ? Level.APPLICATION : Level.ATOM;
  }

  private void write(Expr e, Level loosest, NameScope names) {
    out.form(levelOf(e), loosest, () -> write(e, names));
  }

  private void write(Expr e, NameScope names) {
    if (e instanceof Var variable) {
      out.append(names.spell(variable.name()));
    } else if (e instanceof Int literal) {
      out.append(literal.value());
    } else if (e instanceof Bool literal) {
      out.append(literal.value());
    } else if (e instanceof Binary binary) {
      write(binary.left(), binary.operator().left(), names);
      out.append(' ').append(binary.operator().symbol()).append(' ');
      write(binary.right(), binary.operator().right(), names);
    } else if (e instanceof App app) {
      write(app.function(), Level.APPLICATION, names);
      out.append(' ');
      write(app.argument(), Level.ATOM, names);
    } else if (e instanceof If choice) {
      part("if", choice.condition(), Level.OPEN, names);
      part(" then", choice.then(), Level.OPEN, names);
      if (isTall(choice.then())) {
        newLine();
      }
      part(isTall(choice.then()) ? "else" : " else", choice.otherwise(), Level.OPEN, names);
    } else if (e instanceof Tuple tuple) {
      out.join("(", tuple.items(), ", ", ")", item -> write(item, Level.OPEN, names));
    } else if (e instanceof ListOf list) {
      out.join("[", list.items(), ", ", "]", item -> write(item, Level.OPEN, names));
    } else if (e instanceof Lam) {
      function(e, names);
    } else if (e instanceof Case match) {
      branches(match, names);
    } else {
      definitions((Local) e, names);
    }
  }

  /** Writes some words and the expression that follows them, on a new line if it is tall. */
  private void part(String words, Expr e, Level loosest, NameScope names) {
    out.append(words);
    margin++;
    if (isTall(e)) {
      newLine();
    } else {
      out.append(' ');
    }
    write(e, loosest, names);
    margin--;
  }

  private static boolean isTall(Expr e) {
    return e instanceof Local || (e instanceof Case match && match.branches().size() > 1);
  }

  private void function(Expr function, NameScope outer) {
    out.append("fn");
    NameScope names = outer;
    Expr body = function;
    while (body instanceof Lam lam) {
      Entered<Name<Expr>, Expr> opened = names.open(lam.scope());
      names = opened.scope();
      out.append(' ').append(names.spell(opened.pattern()));
      body = opened.body();
    }
    part(" =>", body, Level.OPEN, names);
  }

  private void branches(Case match, NameScope outer) {
    part("case", match.subject(), Level.OPEN, outer);
    out.append(" of");
    int count = match.branches().size();
    for (int i = 0; i < count; i++) {
      Entered<Pattern, Expr> branch = outer.open(match.branches().get(i));
      if (count > 1) {
        newLine();
      }
      out.append(count > 1 ? "| " : " ");
      pattern(branch.pattern(), branch.scope());
      // An open form might end in a case, which would take the later branches for its own.
      part(" =>", branch.body(), i == count - 1 ? Level.OPEN : Level.COMPARISON, branch.scope());
    }
  }

  private void definitions(Local local, NameScope outer) {
    Opened<List<Def>, Expr> opened = local.open();
    // Entering all the names at once spells them apart, which is right for every form.
    NameScope names = outer.enter(opened.pattern());
    out.append(local instanceof Let ? "let " : local instanceof LetRec ? "letrec " : "let* ");
    for (int i = 0; i < opened.pattern().size(); i++) {
      if (i > 0) {
        out.append(local instanceof LetStar ? ";" : "");
        newLine();
        out.append(local instanceof LetStar ? "     " : "and ");
      }
      Def def = opened.pattern().get(i);
      // The other lines of a value stand further in than the names of a let*.
      margin += 2;
      part(names.spell(def.name()) + " =", def.value(), Level.OPEN, names);
      margin -= 2;
    }
    out.append(" in");
    newLine();
    write(opened.body(), Level.OPEN, names);
  }

  private void pattern(Pattern pattern, NameScope names) {
    if (pattern instanceof Pattern.Binder binder) {
      out.append(names.spell(binder.name()));
    } else if (pattern instanceof Pattern.Int literal) {
      out.append(literal.value());
    } else if (pattern instanceof Pattern.Bool literal) {
      out.append(literal.value());
    } else if (pattern instanceof Pattern.Tuple tuple) {
      out.join("(", tuple.items(), ", ", ")", item -> pattern(item, names));
    } else if (pattern instanceof Pattern.ListOf list) {
      out.join("[", list.items(), ", ", "]", item -> pattern(item, names));
    } else if (pattern instanceof Pattern.Cons cons) {
      out.parenthesisedIf(cons.head() instanceof Pattern.Cons, () -> pattern(cons.head(), names));
      out.append(" :: ");
      pattern(cons.tail(), names);
    } else if (pattern instanceof Pattern.Either either) {
      out.join("(", either.choices().alternatives(), " | ", ")", item -> pattern(item, names));
    } else {
      out.append('_');
    }
  }

  private void newLine() {
    out.append('\n').append("  ".repeat(Math.min(margin, DEEPEST_MARGIN)));
  }
}
