package dev.unbound.internal.store;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.internal.name.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The scopes around the place that an {@link Opening} has reached, and their variables. */
final class Scopes {
  /**
   * Beyond any id that the clock gives. These names never leave the opening, and being the same in
   * every run, they put a rebuilt hash set in the same order each time.
   */
  private static final long FIRST_ID = 1L << 62;

  private final boolean recordsUses;
  private final List<Scope> open = new ArrayList<>();
  private final List<Variable> bound = new ArrayList<>();
  private final Map<Name<?>, Variable> free = new HashMap<>();

  /** A name in an opaque component is no part of a binder's entries, so nothing may rename it. */
  private final Map<Name<?>, Variable> opaque = new HashMap<>();

  private int time;

  Scopes(boolean recordsUses) {
    this.recordsUses = recordsUses;
  }

  /** Starts a scope, and puts in {@code names} those with which to open it. */
  Scope enter(BinderKind kind, Name<?>[] binders, Name<?>[] names) {
    Variable[] own = new Variable[binders.length];
    for (int i = 0; i < own.length; i++) {
      names[i] = Names.bound(FIRST_ID + bound.size());
      own[i] = new Variable(binders[i], open.size());
      bound.add(own[i]);
    }
    Scope scope = new Scope(kind, List.of(own), time);
    open.add(scope);
    return scope;
  }

  void leave() {
    Scope scope = open.remove(open.size() - 1);
    scope.end = time;
    if (recordsUses && scope.kind == BinderKind.SET) {
      scope.own = scope.own.stream().filter(own -> own.firstUseIn(scope) >= 0).toList();
    }
    scope.top = Math.max(scope.top, scope.base + scope.own.size());
    passed(scope, scope.usesOuter);
  }

  Variable use(Name<?> name, boolean isOpaque) {
    return use(variable(name, isOpaque));
  }

  /** Counts the uses in a scope that is met again, without going through it. */
  Renamed repeat(Repeats.Repeat repeat, boolean isOpaque) {
    Scope scope = repeat.scope();
    Map<Variable, Variable> renaming = new HashMap<>();
    repeat.renaming().forEach((a, b) -> renaming.put(variable(a, isOpaque), variable(b, isOpaque)));
    if (scope.free == null) {
      scope.free =
          renaming.keySet().stream()
              .filter(variable -> !recordsUses || variable.firstUseIn(scope) >= 0)
              .sorted(Comparator.comparingInt(variable -> variable.firstUseIn(scope)))
              .toList();
    }
    List<Variable> variables = new ArrayList<>(scope.free.size());
    boolean usesOuter = false;
    for (Variable old : scope.free) {
      Variable variable = use(requireNonNull(renaming.get(old)));
      variables.add(variable);
      usesOuter |= variable.depth == open.size() - 1;
    }
    passed(scope, usesOuter);
    return new Renamed(scope, variables);
  }

  void passedUnordered() {
    if (!open.isEmpty()) {
      open.get(open.size() - 1).holdsUnordered = true;
    }
  }

  private void passed(Scope inner, boolean usesOuter) {
    if (!open.isEmpty()) {
      Scope outer = open.get(open.size() - 1);
      outer.top = Math.max(outer.top, inner.top);
      outer.base = Math.max(outer.base, usesOuter ? inner.top : 0);
      outer.holdsUnordered |= inner.holdsUnordered;
    }
  }

  private Variable use(Variable variable) {
    if (recordsUses) {
      variable.usedAt(time++);
    }
    if (variable.depth >= 0 && variable.depth + 1 < open.size()) {
      open.get(variable.depth + 1).usesOuter = true;
    }
    return variable;
  }

  private Variable variable(Name<?> name, boolean isOpaque) {
    return Names.isBound(name)
        ? bound.get((int) (Names.id(name) - FIRST_ID))
        : (isOpaque ? opaque : free).computeIfAbsent(name, key -> new Variable(key, -1));
  }
}
