package dev.unbound.examples.freshml;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.freshml.Type.Applied;
import dev.unbound.examples.freshml.Type.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The unknown types of an inference, and what is known of them so far. */
final class Unifier {
  /** The text of an unknown that must be an equality type. Opening a scheme keeps texts. */
  static final String EQUALITY = "''a";

  private final Signature signature;
  private final Map<Name<Type>, Type> solutions = new HashMap<>();

  /** For each unknown, the depth of the outermost definition that can see it. */
  private final Map<Name<Type>, Integer> depths = new HashMap<>();

  private int depth;

  Unifier(Signature signature) {
    this.signature = signature;
  }

  Type unknown() {
    return unknown("'a", depth);
  }

  Type unknownWithEquality() {
    return unknown(EQUALITY, depth);
  }

  private Type unknown(String text, int itsDepth) {
    Name<Type> name = Name.fresh(Type.class, text);
    depths.put(name, itsDepth);
    return new Var(name);
  }

  /** Infers a definition. The unknowns that only it can see may then be generalised. */
  void inDefinition(Runnable inference) {
    depth++;
    inference.run();
    depth--;
  }

  SetBind<Name<Type>, Type> generalise(Type type, Position at) {
    Type known = resolve(type, at);
    Set<Name<Type>> unknowns = Terms.freeNames(Type.class, known);
    return SetBind.of(unknowns.stream().filter(name -> depthOf(name) > depth).toList(), known);
  }

  Type instantiate(SetBind<Name<Type>, Type> scheme) {
    Opened<List<Name<Type>>, Type> opened = scheme.unbind();
    opened.pattern().forEach(name -> depths.put(name, depth));
    return opened.body();
  }

  /** The type with every solved unknown filled in. */
  Type resolve(Type type, Position at) {
    return resolve(type, SizeLimit.forType(at));
  }

  private Type resolve(Type type, SizeLimit limit) {
    limit.count(1);
    return Terms.mapChildren(Type.class, part -> resolve(part, limit), follow(type));
  }

  private Type follow(Type type) {
    if (type instanceof Var unknown && solutions.containsKey(unknown.name())) {
      Type end = follow(solutions.get(unknown.name()));
      solutions.put(unknown.name(), end);
      return end;
    }
    return type;
  }

  /** Makes two types equal, or reports at the position that they cannot be. */
  void unify(Type expected, Type found, Position at) {
    Optional<String> clash = clash(expected, found, SizeLimit.forType(at));
    if (clash.isPresent()) {
      List<String> shown = TypePrinter.print(List.of(resolve(expected, at), resolve(found, at)));
      throw new ProgramException(
          at, "expected type %s, found %s%s".formatted(shown.get(0), shown.get(1), clash.get()));
    }
  }

  /** Empty on success, and otherwise what to add to the message. */
  private Optional<String> clash(Type expected, Type found, SizeLimit limit) {
    limit.count(1);
    Type a = follow(expected);
    Type b = follow(found);
    if (a instanceof Var unknown) {
      return a.equals(b) ? Optional.empty() : solve(unknown.name(), resolve(b, limit));
    }
    if (b instanceof Var unknown) {
      return solve(unknown.name(), resolve(a, limit));
    }
    List<Type> left = ((Applied) a).arguments();
    List<Type> right = ((Applied) b).arguments();
    if (!((Applied) a).constructor().equals(((Applied) b).constructor())
        || left.size() != right.size()) {
      return Optional.of("");
    }
    Optional<String> clash = Optional.empty();
    for (int i = 0; i < left.size() && clash.isEmpty(); i++) {
      clash = clash(left.get(i), right.get(i), limit);
    }
    return clash;
  }

  private Optional<String> solve(Name<Type> name, Type solution) {
    Set<Name<Type>> inside = Terms.freeNames(Type.class, solution);
    if (inside.contains(name)) {
      return Optional.of(": a type cannot contain itself");
    }
    boolean needsEquality = name.text().equals(EQUALITY);
    if (needsEquality
        && Terms.subterms(Type.class, solution)
            .anyMatch(type -> type instanceof Applied applied && !signature.hasEquality(applied))) {
      return Optional.of(": '=' cannot compare functions, or data that may hold them");
    }
    for (Name<Type> other : inside) {
      depths.merge(other, depthOf(name), Math::min);
      if (needsEquality && !other.text().equals(EQUALITY)) {
        solutions.put(other, unknown(EQUALITY, depthOf(other)));
      }
    }
    solutions.put(name, solution);
    return Optional.empty();
  }

  private int depthOf(Name<Type> unknown) {
    return Objects.requireNonNull(depths.get(unknown));
  }
}
