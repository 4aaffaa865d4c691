package dev.unbound.benchmarks.inference;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import java.util.HashMap;
import java.util.Map;

/**
 * The walk that both checkers share, which opens the program's binders.
 *
 * @param <T> types
 * @param <S> type schemes
 */
public abstract class Checker<T, S> {
  private final Map<Name<Code>, S> schemes = new HashMap<>();
  private final Map<Name<Code>, T> parameters = new HashMap<>();

  /** How many definitions are being inferred, one inside another. */
  int depth;

  Checker() {}

  abstract T unknown();

  abstract T number();

  abstract T function(T from, T to);

  abstract T pair(T first, T second);

  /** Throws if the types cannot be made equal. */
  abstract void unify(T a, T b);

  abstract S generalise(T type);

  abstract T instantiate(S scheme);

  /** With its unknowns numbered from the left. */
  abstract String show(T type);

  public final String typeOf(Code program) {
    return show(infer(program));
  }

  private T infer(Code start) {
    Code code = start;
    while (code instanceof Code.Let let) {
      var opened = let.scope().unbind();
      depth++;
      T type = infer(opened.pattern().second().term());
      depth--;
      schemes.put(opened.pattern().first(), generalise(type));
      code = opened.body();
    }
    if (code instanceof Code.Var variable) {
      T type = parameters.get(variable.name());
      return type != null ? type : instantiate(requireNonNull(schemes.get(variable.name())));
    } else if (code instanceof Code.Lam lam) {
      var opened = lam.scope().unbind();
      T parameter = unknown();
      parameters.put(opened.pattern(), parameter);
      return function(parameter, infer(opened.body()));
    } else if (code instanceof Code.App app) {
      T result = unknown();
      unify(infer(app.function()), function(infer(app.argument()), result));
      return result;
    } else if (code instanceof Code.Both both) {
      return pair(infer(both.first()), infer(both.second()));
    } else if (code instanceof Code.Part part) {
      T first = unknown();
      T second = unknown();
      unify(infer(part.pair()), pair(first, second));
      return part.first() ? first : second;
    }
    return number();
  }
}
