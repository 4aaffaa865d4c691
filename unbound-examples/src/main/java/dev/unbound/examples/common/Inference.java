package dev.unbound.examples.common;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Enums;
import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unbound.Aligned;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.examples.common.Type.Applied;
import dev.unbound.examples.common.Type.Var;
import dev.unbound.unify.Outcome;
import dev.unbound.unify.Reason;
import dev.unbound.unify.Unifier;
import dev.unbound.unify.Unknown;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The unknown types of a Hindley-Milner inference, each of which is a fresh name.
 *
 * <p>An unknown has the depth of the outermost definition whose type may hold it. Generalising
 * takes the unknowns that are deeper than the present definition, and never searches the context.
 */
public final class Inference {
  /**
   * What an unknown may stand for, from the least demanding. A scheme keeps it in a name's text.
   */
  public enum Kind {
    ANY,
    EQUALITY,
    /**
     * An equality type whose atoms are bound. It is printed as {@code name} if nothing fixes it.
     */
    BINDER,
    /** A type of names, printed likewise. */
    NAME;

    static Kind of(Name<Type> name) {
      return Enums.getIfPresent(Kind.class, name.text()).or(ANY);
    }
  }

  /** What a language says of its kinds. */
  public interface Rules {
    /** The end of the message, if a type with this constructor cannot be of the kind. */
    Optional<String> refusal(Kind kind, Applied type);

    /** The type of names where nothing says which. */
    default Type names() {
      return Type.NAME;
    }
  }

  /** What is asked of an unknown. All that is in a solved unknown has been asked the same. */
  private record Demand(int depth, Kind kind) {
    Demand and(Demand other) {
      return new Demand(Math.min(depth, other.depth), Comparators.max(kind, other.kind));
    }
  }

  private final Rules rules;
  private final String circular;
  private final Map<Name<?>, Demand> demands = new HashMap<>();
  private Unifier<Type> unifier =
      Unifier.of(
          Type.class,
          type ->
              type instanceof Var v
                  ? Optional.of(new Unknown<>(v.name(), List.of()))
                  : Optional.empty());
  private int depth;

  /** Takes the end of the message for a type that would contain itself. */
  public Inference(String circular, Rules rules) {
    this.circular = circular;
    this.rules = rules;
  }

  public Type unknown() {
    return unknown(Kind.ANY);
  }

  public Type unknown(Kind kind) {
    Name<Type> name = Name.fresh(Type.class, kind.name());
    demands.put(name, new Demand(depth, kind));
    return new Var(name);
  }

  public Type instantiate(SetBind<Name<Type>, Type> scheme) {
    return Terms.instantiateEach(scheme, name -> unknown(Kind.of(name)));
  }

  /** Infers the types of definitions, whose unknowns can then be generalised. */
  public <R> R inDefinition(Supplier<R> inference) {
    depth++;
    R result = inference.get();
    depth--;
    return result;
  }

  public SetBind<Name<Type>, Type> generalise(Type inferred, Position at) {
    Type solved = solved(inferred, at);
    Map<Name<Type>, Var> own =
        Maps.toMap(
            Sets.filter(Terms.<Type>freeNames(Type.class, solved), n -> demand(n).depth > depth),
            this::shown);
    return SetBind.of(own.values().stream().map(Var::name).toList(), Terms.substAll(own, solved));
  }

  /**
   * Keeps the types of names in a type from being generalised, as for a value that may hold one.
   */
  public void fixNames(Type inferred) {
    for (Name<Type> unknown : Terms.<Type>freeNames(Type.class, unifier.apply(inferred))) {
      if (demand(unknown).kind == Kind.NAME) {
        demands.put(unknown, demand(unknown).and(new Demand(depth, Kind.NAME)));
      }
    }
  }

  /** The types as they are to be printed. */
  public List<Type> result(Position at, Type... inferred) {
    List<Type> solved = Stream.of(inferred).map(type -> solved(type, at)).toList();
    Map<Name<Type>, Type> shown =
        Maps.toMap(
            Terms.<Type>freeNames(Type.class, solved),
            n -> demand(n).kind.compareTo(Kind.BINDER) < 0 ? shown(n) : rules.names());
    return Terms.substAll(shown, solved);
  }

  private Var shown(Name<Type> unknown) {
    return new Var(Name.fresh(Type.class, demand(unknown).kind.name()));
  }

  /** The type, with as much known about its outermost constructor as there is. */
  public Type head(Type inferred) {
    return unifier.head(inferred);
  }

  /** The type with every solved unknown filled in, if it is small enough to print. */
  private Type solved(Type inferred, Position at) {
    Type solved = unifier.apply(inferred);
    SizeLimit.forType(at).countAll(Type.class, solved);
    return solved;
  }

  /** Makes two types equal, or reports at the position that they cannot be. Returns the first. */
  public Type require(Type expected, Type found, Position at) {
    if (unify(expected, found).isPresent()) {
      String reason = asFarAsPossible(expected, found, SizeLimit.forType(at)).orElseThrow();
      List<String> shown =
          result(at, expected, found).stream().map(new TypePrinter()::print).toList();
      throw new ProgramException(
          at, "expected type " + shown.get(0) + ", found " + shown.get(1) + reason);
    }
    return expected;
  }

  /** Solves what lies before the fault, so that the message shows all that is known. */
  private Optional<String> asFarAsPossible(Type a, Type b, SizeLimit limit) {
    limit.count(1);
    List<Aligned<Type>> parts = Terms.align(Type.class, head(a), head(b)).orElse(List.of());
    Optional<String> fault = parts.isEmpty() ? unify(a, b) : Optional.empty();
    for (int i = 0; i < parts.size() && fault.isEmpty(); i++) {
      fault = asFarAsPossible(parts.get(i).left(), parts.get(i).right(), limit);
    }
    return fault;
  }

  /** Changes nothing if it fails, and then gives the end of the message. */
  private Optional<String> unify(Type a, Type b) {
    Outcome<Type> outcome = unifier.unify(a, b);
    if (outcome instanceof Outcome.Failed<Type> failed) {
      boolean ofName =
          Stream.of(a, b)
              .anyMatch(t -> head(t) instanceof Var v && demand(v.name()).kind == Kind.NAME);
      return Optional.of(failed.reason() == Reason.CYCLE && !ofName ? circular : "");
    }
    Unifier<Type> next = ((Outcome.Solved<Type>) outcome).unifier();
    Map<Name<?>, Demand> raised = new HashMap<>();
    Deque<Pair<Type, Demand>> work = new ArrayDeque<>();
    for (Name<?> name : next.solvedSince(unifier)) {
      work.push(
          new Pair<>(next.head(new Var(name.<Type>as(Type.class).orElseThrow())), demand(name)));
    }
    // A demand stops at an unknown that has met it already, so no solution is read in full again.
    IdentityHashMap<Type, Demand> seen = new IdentityHashMap<>();
    while (!work.isEmpty()) {
      Demand asked = work.element().second();
      Type type = work.pop().first();
      if (type instanceof Var variable) {
        Demand had = raised.getOrDefault(variable.name(), demand(variable.name()));
        if (!had.and(asked).equals(had)) {
          raised.put(variable.name(), had.and(asked));
          work.push(new Pair<>(next.head(variable), asked));
        }
      } else if (type instanceof Applied applied && !asked.equals(seen.put(type, asked))) {
        Optional<String> refusal =
            asked.kind == Kind.ANY ? Optional.empty() : rules.refusal(asked.kind, applied);
        if (refusal.isPresent()) {
          return refusal;
        }
        applied.arguments().forEach(part -> work.push(new Pair<>(part, asked)));
      }
    }
    demands.putAll(raised);
    unifier = next;
    return Optional.empty();
  }

  private Demand demand(Name<?> unknown) {
    return requireNonNull(demands.get(unknown));
  }
}
