package dev.unbound.examples.ml;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import dev.unbound.examples.ml.Expr.Case;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.LetRec;
import dev.unbound.examples.ml.Expr.LetStar;
import dev.unbound.examples.ml.Expr.Local;
import dev.unbound.examples.ml.Expr.Var;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts to A-normal form, in which every operand is a variable or a literal. Each function body
 * and branch becomes one {@code let*} of its steps, in the order that they were evaluated.
 *
 * <p>Lifting a definition out of an operand widens its scope. That captures nothing, since opening
 * gave it a fresh name.
 */
final class NormalForm {
  private final List<Def> steps = new ArrayList<>();

  private NormalForm() {}

  static Expr apply(Expr e) {
    NormalForm block = new NormalForm();
    Expr last = block.lastStep(e);
    return block.steps.isEmpty()
        ? last
        : new LetStar(Bind.of(new Telescope<>(block.steps), last), e.at());
  }

  /** Adds all the expression's steps but the last, which it returns. */
  private Expr lastStep(Expr e) {
    if (e instanceof Lam || e instanceof LetRec) {
      return Terms.mapChildren(Expr.class, NormalForm::apply, e);
    } else if (e instanceof Local local) {
      Opened<List<Def>, Expr> opened = local.open();
      opened.pattern().forEach(def -> steps.add(Def.of(def.name(), lastStep(def.value()))));
      return lastStep(opened.body());
    } else if (e instanceof If choice) {
      return new If(
          atom(choice.condition()), apply(choice.then()), apply(choice.otherwise()), e.at());
    } else if (e instanceof Case match) {
      return new Case(
          atom(match.subject()),
          match.branches().stream().map(branch -> branch.<Expr>map(NormalForm::apply)).toList(),
          e.at());
    }
    return Terms.mapChildren(Expr.class, this::atom, e);
  }

  private Expr atom(Expr e) {
    Expr last = lastStep(e);
    if (Effects.isAtom(last)) {
      return last;
    }
    Name<Expr> name = Name.fresh(Expr.class, "t");
    steps.add(Def.of(name, last));
    return new Var(name, e.at());
  }
}
