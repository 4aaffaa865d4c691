package dev.unbound.examples.ml;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.ml.Type.Applied;
import dev.unbound.examples.ml.Type.TypeVar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Solves for unknown types, each of which is a fresh name.
 *
 * <p>An unknown has the depth of the outermost definition whose type may hold it. Generalising
 * takes the unknowns that are deeper than the present definition, and never searches the context.
 */
final class Unifier {

  private final Map<Name<Type>, Type> solutions = new HashMap<>();
  private final Map<Name<Type>, Integer> depths = new HashMap<>();
  private int depth;

  Type unknown() {
    Name<Type> name = Name.fresh(Type.class, "a");
    depths.put(name, depth);
    return new TypeVar(name);
  }

  /** Opening a scheme gives fresh names, which are just the unknowns that its use needs. */
  Type instantiate(SetBind<Name<Type>, Type> scheme) {
    Opened<List<Name<Type>>, Type> opened = scheme.unbind();
    opened.pattern().forEach(name -> depths.put(name, depth));
    return opened.body();
  }

  /** Infers the types of definitions, whose unknowns can then be generalised. */
  <T> T inDefinition(Supplier<T> inference) {
    depth++;
    T result = inference.get();
    depth--;
    return result;
  }

  SetBind<Name<Type>, Type> generalise(Type type, Position at) {
    Type solved = solved(type, at);
    Set<Name<Type>> unknowns = Terms.freeNames(Type.class, solved);
    return SetBind.of(
        unknowns.stream().filter(name -> requireNonNull(depths.get(name)) > depth).toList(),
        solved);
  }

  /** Makes two types equal, or reports that they cannot be. */
  void require(Type expected, Type found, Position at) {
    Outcome outcome = unify(expected, found, SizeLimit.forType(at));
    if (outcome != Outcome.EQUAL) {
      Type left = solved(expected, at);
      Type right = solved(found, at);
      TypePrinter printer = new TypePrinter(left, right);
      String reason = outcome == Outcome.CIRCULAR ? "; a type cannot contain itself" : "";
      throw new ProgramException(
          at, "expected type " + printer.print(left) + ", found " + printer.print(right) + reason);
    }
  }

  /** The type, with as much known about its outermost constructor as there is. */
  Type head(Type type) {
    if (type instanceof TypeVar unknown && solutions.containsKey(unknown.name())) {
      Type head = head(requireNonNull(solutions.get(unknown.name())));
      solutions.put(unknown.name(), head);
      return head;
    }
    return type;
  }

  private enum Outcome {
    EQUAL,
    DIFFERENT,
    CIRCULAR
  }

  private Outcome unify(Type expected, Type found, SizeLimit limit) {
    limit.count(1);
    Type left = head(expected);
    Type right = head(found);
    if (left instanceof TypeVar unknown) {
      return left.equals(right) ? Outcome.EQUAL : solve(unknown.name(), right, limit);
    }
    if (right instanceof TypeVar unknown) {
      return solve(unknown.name(), left, limit);
    }
    Applied a = (Applied) left;
    Applied b = (Applied) right;
    boolean alike =
        a.constructor() == b.constructor() && a.arguments().size() == b.arguments().size();
    Outcome outcome = alike ? Outcome.EQUAL : Outcome.DIFFERENT;
    for (int i = 0; outcome == Outcome.EQUAL && i < a.arguments().size(); i++) {
      outcome = unify(a.arguments().get(i), b.arguments().get(i), limit);
    }
    return outcome;
  }

  private Outcome solve(Name<Type> unknown, Type type, SizeLimit limit) {
    Type solution = expand(type, limit);
    Set<Name<Type>> inside = Terms.freeNames(Type.class, solution);
    if (inside.contains(unknown)) {
      return Outcome.CIRCULAR;
    }
    inside.forEach(name -> depths.merge(name, requireNonNull(depths.get(unknown)), Math::min));
    solutions.put(unknown, solution);
    return Outcome.EQUAL;
  }

  private Type solved(Type type, Position at) {
    return expand(type, SizeLimit.forType(at));
  }

  private Type expand(Type type, SizeLimit limit) {
    limit.count(1);
    return Terms.mapChildren(Type.class, part -> expand(part, limit), head(type));
  }
}
