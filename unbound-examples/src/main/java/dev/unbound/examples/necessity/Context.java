package dev.unbound.examples.necessity;

import static java.util.Objects.requireNonNull;

import dev.unbound.Name;
import dev.unbound.Terms;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The paper's three contexts. Every binder is opened with a fresh name, so nothing shadows, and an
 * entry can stay after its scope ends.
 */
final class Context {
  /**
   * A variable, and the number of boxes around its binder.
   *
   * @param support empty for a value variable, and that of its code for an expression variable
   */
  record Entry(Type type, Optional<Support> support, int level) {}

  private final Map<Name<Symbol>, Type> created;
  private final Map<Name<Symbol>, Type> declared = new HashMap<>();
  private final Map<Name<Expr>, Entry> variables = new HashMap<>();
  private final Map<Name<Support>, List<Name<Symbol>>> avoided = new HashMap<>();

  /** When each name and support variable was declared. Of two in scope, the later is the inner. */
  private final Map<Name<?>, Integer> order = new HashMap<>();

  private final IdentityHashMap<Type, Long> sizes = new IdentityHashMap<>();

  /** Starts from the names that evaluation has created so far. */
  Context(Map<Name<Symbol>, Type> created) {
    this.created = created;
  }

  void addValue(Name<Expr> variable, Type type, int level) {
    variables.put(variable, new Entry(type, Optional.empty(), level));
  }

  void addCode(Name<Expr> variable, Type.Code type, int level) {
    variables.put(variable, new Entry(type.content(), Optional.of(type.support()), level));
  }

  void addName(Name<Symbol> name, Type type) {
    declared.put(name, type);
    order.put(name, order.size());
  }

  void addSupportVariable(Name<Support> variable, List<Name<Symbol>> names) {
    avoided.put(variable, names);
    order.put(variable, order.size());
  }

  Entry lookUp(Name<Expr> variable) {
    return requireNonNull(variables.get(variable), "the parser has checked scopes");
  }

  Type typeOf(Name<Symbol> name) {
    return requireNonNull(
        declared.getOrDefault(name, created.get(name)), "the parser has checked scopes");
  }

  /**
   * Whether a member of a support is, or may come to hold, a name. A support variable cannot if it
   * was declared to avoid the name, or if the name is newer: that is the paper's Δ#X.
   */
  boolean mayHold(Name<?> member, Name<Symbol> name) {
    List<Name<Symbol>> names = avoided.get(member);
    if (names == null) {
      return member.equals(name);
    }
    return !names.contains(name) && order.getOrDefault(name, -1) < order.getOrDefault(member, -1);
  }

  /** The parts of a type, as it would be printed. */
  long sizeOf(Type type) {
    Long size = sizes.get(type);
    if (size == null) {
      size = 1 + Terms.children(Type.class, type).stream().mapToLong(this::sizeOf).sum();
      sizes.put(type, size);
    }
    return size;
  }
}
