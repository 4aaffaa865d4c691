package dev.unbound.examples.naming;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.examples.common.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The names that are bound now, with their values. */
final class Heap {
  private final Map<Name<Expr>, Expr> values;

  /** Only for messages. Programs are closed, so a name that has no value is here. */
  private final Map<Name<Expr>, Position> freed = new HashMap<>();

  Heap(Map<Name<Expr>, Expr> initial) {
    values = new LinkedHashMap<>(initial);
  }

  Map<Name<Expr>, Expr> values() {
    return Collections.unmodifiableMap(values);
  }

  void bind(Name<Expr> name, Expr value) {
    values.put(name, value);
  }

  Expr read(Name<Expr> name, Position at) {
    Expr value = values.get(name);
    if (value == null) {
      throw Faults.useAfterFree(name, at, requireNonNull(freed.get(name)));
    }
    return value;
  }

  void free(Name<Expr> name, Position at) {
    if (values.remove(name) == null) {
      throw Faults.doubleFree(name, at, requireNonNull(freed.get(name)));
    }
    freed.put(name, at);
  }
}
