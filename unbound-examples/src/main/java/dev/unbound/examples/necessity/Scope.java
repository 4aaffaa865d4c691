package dev.unbound.examples.necessity;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The identifiers in scope while parsing. Spelling does not tell a name from a variable, so an
 * identifier has the sort of its innermost binder.
 */
final class Scope {
  private static final Map<Class<?>, String> KINDS =
      Map.of(
          Expr.class, "a variable",
          Symbol.class, "a name",
          Support.class, "a support variable",
          Pattern.class, "a variable of this pattern's lambdas");

  private final Tokens tokens;
  private final Map<String, Deque<Class<?>>> sorts = new HashMap<>();

  Scope(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads an identifier that is about to be bound. */
  <S> Name<S> binder(Class<S> sort) {
    return Name.of(sort, tokens.identifier());
  }

  /** Parses with more names in scope. */
  <T> T with(List<? extends Name<?>> names, Supplier<T> rule) {
    for (Name<?> name : names) {
      sorts.computeIfAbsent(name.text(), text -> new ArrayDeque<>()).push(name.sort());
    }
    T result = rule.get();
    names.forEach(name -> requireNonNull(sorts.get(name.text())).pop());
    return result;
  }

  <S, T> Bind<Name<S>, T> bind(Name<S> name, Supplier<T> body) {
    return Bind.of(name, with(List.of(name), body));
  }

  /** Whether the next token is an identifier that was bound at this sort. */
  boolean at(Class<?> sort) {
    return tokens.atIdentifier() && sort.equals(nextSort());
  }

  /** Reads an identifier that must have been bound at this sort. */
  <S> Name<S> use(Class<S> sort) {
    if (at(sort)) {
      return binder(sort);
    }
    if (!tokens.atIdentifier()) {
      throw tokens.expected(requireNonNull(KINDS.get(sort)));
    }
    Class<?> found = nextSort();
    String text = tokens.peek().text();
    throw new ProgramException(
        tokens.position(),
        found == null
            ? text + " is not in scope"
            : "expected %s, but %s is %s".formatted(KINDS.get(sort), text, KINDS.get(found)));
  }

  private @Nullable Class<?> nextSort() {
    Deque<Class<?>> bound = sorts.get(tokens.peek().text());
    return bound == null ? null : bound.peek();
  }
}
