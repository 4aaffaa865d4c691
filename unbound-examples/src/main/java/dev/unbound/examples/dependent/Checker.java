package dev.unbound.examples.dependent;

import com.google.common.collect.Streams;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.dependent.Expr.App;
import dev.unbound.examples.dependent.Expr.Lam;
import dev.unbound.examples.dependent.Expr.Pi;
import dev.unbound.examples.dependent.Expr.Universe;
import dev.unbound.examples.dependent.Expr.Var;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Checks the expressions of one statement. */
final class Checker {
  private static final Expr TYPE = new Universe(new Ignore<>(Position.NONE));

  private final Map<Name<Expr>, Expr> globals;
  private final Evaluator evaluator;

  /** It only grows: each {@code unbind} gives new names, so none is ever shadowed. */
  private final Map<Name<Expr>, Expr> locals = new HashMap<>();

  Checker(Map<Name<Expr>, Expr> globals, Evaluator evaluator) {
    this.globals = globals;
    this.evaluator = evaluator;
  }

  Expr infer(Expr term) {
    if (term instanceof Var variable) {
      Expr type = locals.getOrDefault(variable.name(), globals.get(variable.name()));
      if (type == null) {
        throw fault(term, "unknown name " + variable.name().text());
      }
      return type;
    }
    if (term instanceof App app) {
      return inferApplication(app);
    }
    if (term instanceof Lam lam) {
      Opened<Telescope<Parameter>, Expr> opened = lam.scope().unbind();
      opened.pattern().entries().forEach(this::assume);
      return new Pi(Bind.of(opened.pattern(), infer(opened.body())), lam.at());
    }
    if (term instanceof Pi pi) {
      Opened<Telescope<Parameter>, Expr> opened = pi.scope().unbind();
      opened.pattern().entries().forEach(this::assume);
      checkIsType(opened.body());
    }
    return TYPE;
  }

  private Expr inferApplication(App app) {
    Expr function = infer(app.function());
    if (!(evaluator.reduceHead(function) instanceof Pi pi)) {
      throw fault(app, "expected a function, found type " + Printer.print(function));
    }
    int arity = pi.scope().arity();
    if (app.arguments().size() != arity) {
      throw fault(
          app,
          "expected %s argument%s, found %s; the function has type %s"
              .formatted(arity, arity == 1 ? "" : "s", app.arguments().size(), Printer.print(pi)));
    }
    // Each argument goes into the types of the parameters after it.
    Iterator<Expr> arguments = app.arguments().iterator();
    return Terms.instantiateEach(
        pi.scope(),
        parameter -> {
          Expr argument = arguments.next();
          check(argument, parameter.type());
          return List.of(argument);
        });
  }

  void checkIsType(Expr term) {
    check(term, TYPE);
  }

  void check(Expr term, Expr expected) {
    // Going under a lambda puts a fault on the part that is wrong, not on the whole function.
    if (term instanceof Lam lam
        && evaluator.reduceHead(expected) instanceof Pi pi
        && lam.scope().arity() == pi.scope().arity()) {
      // A parameter that the function calls _ takes its name from the type, for messages.
      List<Name<Expr>> names =
          Streams.zip(
                  lam.scope().freshPattern().entries().stream(),
                  pi.scope().freshPattern().entries().stream(),
                  (own, declared) -> (own.isAnonymous() ? declared : own).name())
              .toList();
      Opened<Telescope<Parameter>, Expr> function = lam.scope().unbindAs(names);
      Opened<Telescope<Parameter>, Expr> type = pi.scope().unbindAs(names);
      checkParameters(function.pattern().entries(), type.pattern().entries());
      check(function.body(), type.body());
      return;
    }
    requireConvertible(term, "type", expected, infer(term));
  }

  private void checkParameters(List<Parameter> found, List<Parameter> expected) {
    for (int i = 0; i < found.size(); i++) {
      Expr type = found.get(i).type();
      assume(found.get(i));
      requireConvertible(type, "parameter type", expected.get(i).type(), type);
    }
  }

  private void assume(Parameter parameter) {
    checkIsType(parameter.type());
    locals.put(parameter.name(), parameter.type());
  }

  private void requireConvertible(Expr culprit, String what, Expr expected, Expr found) {
    if (!Terms.alphaEquals(expected, found) && !evaluator.convertible(expected, found)) {
      List<String> types = Printer.printTogether(expected, found);
      throw fault(
          culprit, "expected %s %s, found %s %s".formatted(what, types.get(0), what, types.get(1)));
    }
  }

  private static ProgramException fault(Expr culprit, String message) {
    return new ProgramException(culprit.at().value(), message);
  }
}
