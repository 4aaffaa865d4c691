package dev.unbound.unify;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What an unknown stands for: a term, as a function of its parameters. */
final class Solution<S> {
  final int arity;

  /** The term, if there are no parameters; and otherwise their binder around it. */
  private final @Nullable S term;

  private final @Nullable Bind<List<Name<?>>, S> function;

  private Solution(int arity, @Nullable S term, @Nullable Bind<List<Name<?>>, S> function) {
    this.arity = arity;
    this.term = term;
    this.function = function;
  }

  static <S> Solution<S> of(List<Name<?>> parameters, S term) {
    return parameters.isEmpty()
        ? new Solution<>(0, term, null)
        : new Solution<>(parameters.size(), null, Bind.of(parameters, term));
  }

  /** The same with its term changed, or this one if that stays as it is. */
  Solution<S> map(UnaryOperator<S> change) {
    if (function != null) {
      return new Solution<>(arity, null, function.map(change));
    }
    S changed = change.apply(requireNonNull(term));
    return changed == term ? this : new Solution<>(0, changed, null);
  }

  /** The term for some arguments, in which nothing solved is left. */
  S at(Name<?> unknown, List<S> arguments) {
    Nodes.checkArity(unknown, arity, arguments.size());
    if (function == null) {
      return requireNonNull(term);
    }
    Opened<List<Name<?>>, S> opened = function.unbind();
    Map<Name<?>, S> values = new LinkedHashMap<>();
    Map<Name<?>, Name<?>> renamed = new LinkedHashMap<>();
    for (int i = 0; i < arity; i++) {
      Name<?> parameter = opened.pattern().get(i);
      Name<?> variable = Nodes.variable(arguments.get(i));
      if (variable != null && variable.sort() == parameter.sort()) {
        renamed.put(parameter, variable);
      } else {
        values.put(parameter, arguments.get(i));
      }
    }
    S result = rename(renamed, opened.body());
    if (values.isEmpty()) {
      return result;
    }
    result = Terms.substAll(values, result);
    Set<Name<?>> left = Terms.freeNames(result);
    for (Name<?> parameter : values.keySet()) {
      if (left.contains(parameter)) {
        throw new IllegalArgumentException(
            "The solution for %s uses its parameter %s as a bare name, so its argument must be a variable, but is a %s."
                .formatted(unknown, parameter.text(), values.get(parameter).getClass().getName()));
      }
    }
    return result;
  }

  /** Renames all at once those parameters that can be, and any others one by one. */
  private static <S> S rename(Map<Name<?>, Name<?>> renamed, S body) {
    if (renamed.isEmpty()) {
      return body;
    }
    Set<Name<?>> free = Terms.freeNames(body);
    Map<Name<?>, Name<?>> together = new LinkedHashMap<>();
    S result = body;
    List<Name<?>> later = new ArrayList<>();
    renamed.forEach(
        (parameter, name) -> {
          if (free.contains(name) || together.putIfAbsent(name, parameter) != null) {
            later.add(parameter);
          }
        });
    if (!together.isEmpty()) {
      result =
          Bind.of(List.copyOf(together.values()), body)
              .unbindAs(List.copyOf(together.keySet()))
              .body();
    }
    for (Name<?> parameter : later) {
      result = renameOne(parameter, requireNonNull(renamed.get(parameter)), result);
    }
    return result;
  }

  // The caller has checked that the sorts are the same.
  @SuppressWarnings("unchecked")
  private static <V, S> S renameOne(Name<V> from, Name<?> to, S term) {
    return Terms.rename(from, (Name<V>) to, term);
  }
}
