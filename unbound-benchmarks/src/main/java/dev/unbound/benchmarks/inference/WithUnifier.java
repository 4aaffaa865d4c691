package dev.unbound.benchmarks.inference;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.unify.Outcome;
import dev.unbound.unify.Unifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Inference as the manual writes it. */
public final class WithUnifier extends Checker<Type, SetBind<Name<Type>, Type>> {
  private static final Name<Type> A = Name.of(Type.class, "a");

  private final Map<Name<?>, Integer> depths = new HashMap<>();
  private Unifier<Type> unifier = Type.unifier();

  public WithUnifier() {}

  @Override
  Type unknown() {
    Name<Type> name = A.fresh();
    depths.put(name, depth);
    return new Type.Var(name);
  }

  @Override
  Type number() {
    return new Type.Int();
  }

  @Override
  Type function(Type from, Type to) {
    return new Type.Arrow(from, to);
  }

  @Override
  Type pair(Type first, Type second) {
    return new Type.Product(first, second);
  }

  @Override
  void unify(Type a, Type b) {
    if (!(unifier.unify(a, b) instanceof Outcome.Solved<Type> solved)) {
      throw new IllegalArgumentException("The program has no type.");
    }
    for (Name<?> name : solved.unifier().solvedSince(unifier)) {
      int outermost = requireNonNull(depths.remove(name));
      // No unknown is deeper than the present definition.
      if (outermost < depth) {
        Terms.freeNames(
                solved.unifier().apply(new Type.Var(name.<Type>as(Type.class).orElseThrow())))
            .forEach(inside -> depths.merge(inside, outermost, Math::min));
      }
    }
    unifier = solved.unifier();
  }

  @Override
  SetBind<Name<Type>, Type> generalise(Type type) {
    Type solved = unifier.apply(type);
    Set<Name<Type>> unknowns = Terms.freeNames(Type.class, solved);
    return SetBind.of(
        unknowns.stream().filter(name -> requireNonNull(depths.get(name)) > depth).toList(),
        solved);
  }

  @Override
  Type instantiate(SetBind<Name<Type>, Type> scheme) {
    return Terms.instantiateEach(scheme, name -> unknown());
  }

  @Override
  String show(Type type) {
    return show(unifier.apply(type), new HashMap<>());
  }

  private static String show(Type type, Map<Type, Integer> numbers) {
    if (type instanceof Type.Arrow arrow) {
      return "(" + show(arrow.from(), numbers) + " -> " + show(arrow.to(), numbers) + ")";
    } else if (type instanceof Type.Product pair) {
      return "(" + show(pair.first(), numbers) + " * " + show(pair.second(), numbers) + ")";
    }
    return type instanceof Type.Int
        ? "int"
        : "t" + numbers.computeIfAbsent(type, t -> numbers.size());
  }
}
