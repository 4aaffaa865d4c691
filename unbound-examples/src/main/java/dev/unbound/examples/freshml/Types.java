package dev.unbound.examples.freshml;

import com.google.common.collect.Sets;
import dev.unbound.Name;
import dev.unbound.examples.common.Inference;
import dev.unbound.examples.freshml.Type.Applied;
import dev.unbound.examples.freshml.Type.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The unknown types of one program, some of which must be equality types. */
final class Types extends Inference<Type> {
  /** The text of a variable that stands for an equality type. Opening a scheme keeps texts. */
  static final String EQUALITY = "''a";

  private final Signature signature;

  /** For each other unknown that has come to need equality, a name that shows it. */
  private final Map<Name<Type>, Name<Type>> marked = new HashMap<>();

  Types(Signature signature) {
    super(
        Type.class,
        Var::new,
        type -> type instanceof Var variable ? Optional.of(variable.name()) : Optional.empty());
    this.signature = signature;
  }

  Type unknown() {
    return unknown("'a");
  }

  private boolean needsEquality(Name<?> unknown) {
    return unknown.text().equals(EQUALITY) || marked.containsKey(unknown);
  }

  @Override
  protected boolean admits(Name<?> unknown, Type solution) {
    return !needsEquality(unknown) || hasEquality(solution, Sets.newIdentityHashSet());
  }

  private boolean hasEquality(Type type, Set<Type> seen) {
    return !(type instanceof Applied applied && seen.add(type))
        || (signature.hasEquality(applied)
            && applied.arguments().stream().allMatch(part -> hasEquality(part, seen)));
  }

  @Override
  protected void inherit(Name<?> solved, Name<Type> inside) {
    super.inherit(solved, inside);
    if (needsEquality(solved) && !needsEquality(inside)) {
      marked.put(inside, Name.fresh(Type.class, EQUALITY));
    }
  }

  @Override
  protected Name<Type> shown(Name<Type> unknown) {
    return marked.getOrDefault(unknown, unknown);
  }

  @Override
  protected String mismatch(Type expected, Type found, Obstacle obstacle) {
    List<String> shown = TypePrinter.print(List.of(expected, found));
    String reason =
        switch (obstacle) {
          case DIFFERENT -> "";
          case CIRCULAR -> ": a type cannot contain itself";
          case NOT_ADMITTED -> ": '=' cannot compare functions, or data that may hold them";
        };
    return "expected type %s, found %s%s".formatted(shown.get(0), shown.get(1), reason);
  }
}
