package dev.unbound.examples.ml;

import dev.unbound.Name;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Refuses a {@code letrec} that might read a name before it has a value. Reading a variable then
 * never fails, so passes are free to move or drop it.
 *
 * <p>A group's functions exist from the start, and its other definitions are evaluated in order.
 * Each of those may reach only earlier ones, directly or through the functions.
 */
final class Recursion {
  /** A definition, and the variables in it that refer to its group. */
  private record Member(Def def, List<Var> uses) {}

  private final List<Member> members = new ArrayList<>();
  private final Map<Name<Expr>, Member> unchecked = new HashMap<>();

  /** Starts the next definition. */
  void begin(Def def) {
    Member member = new Member(def, new ArrayList<>());
    members.add(member);
    unchecked.put(def.name(), member);
  }

  /** Notes that the present definition uses one of the group's names. */
  void use(Var variable) {
    members.get(members.size() - 1).uses().add(variable);
  }

  void check() {
    for (Member member : members) {
      if (!(member.def().value() instanceof Lam)) {
        checkUses(member.def(), member);
        unchecked.remove(member.def().name());
      }
    }
  }

  private void checkUses(Def evaluated, Member reached) {
    for (Var use : reached.uses()) {
      Member used = unchecked.remove(use.name());
      if (used == null) {
        continue;
      }
      if (!(used.def().value() instanceof Lam)) {
        throw new ProgramException(
            use.at().value(),
            "'%s' may need '%s' before that has a value; define it earlier, or make it a function"
                .formatted(evaluated.name().text(), use.name().text()));
      }
      checkUses(evaluated, used);
    }
  }
}
