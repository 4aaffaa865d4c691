package dev.unbound.examples.common;

import static java.util.Objects.requireNonNull;

import dev.unbound.Bind;
import dev.unbound.Name;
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
public final class Scope {
  private final Map<Class<?>, String> kinds;
  private final Tokens tokens;
  private final Map<String, Deque<Class<?>>> sorts = new HashMap<>();

  /** Takes the words for each sort, such as "a variable". */
  public Scope(Tokens tokens, Map<Class<?>, String> kinds) {
    this.tokens = tokens;
    this.kinds = kinds;
  }

  /** Parses with more names in scope. */
  public <T> T with(List<? extends Name<?>> names, Supplier<T> rule) {
    for (Name<?> name : names) {
      sorts.computeIfAbsent(name.text(), text -> new ArrayDeque<>()).push(name.sort());
    }
    T result = rule.get();
    names.forEach(name -> requireNonNull(sorts.get(name.text())).pop());
    return result;
  }

  public <S, T> Bind<Name<S>, T> bind(Name<S> name, Supplier<T> body) {
    return Bind.of(name, with(List.of(name), body));
  }

  /** Whether the next token is an identifier that was bound at this sort. */
  public boolean at(Class<?> sort) {
    return tokens.atIdentifier() && sort.equals(nextSort());
  }

  /** Whether the next token is this word, and no binder has given it a meaning. */
  public boolean atUnbound(String word) {
    return tokens.atIdentifier() && tokens.peek().text().equals(word) && nextSort() == null;
  }

  /** Reads an identifier that must have been bound at this sort. */
  public <S> Name<S> use(Class<S> sort) {
    if (at(sort)) {
      return tokens.name(sort);
    }
    if (!tokens.atIdentifier()) {
      throw tokens.expected(requireNonNull(kinds.get(sort)));
    }
    Class<?> found = nextSort();
    String text = tokens.peek().text();
    throw tokens.fault(
        found == null
            ? text + " is not in scope"
            : "expected %s, but %s is %s".formatted(kinds.get(sort), text, kinds.get(found)));
  }

  private @Nullable Class<?> nextSort() {
    Deque<Class<?>> bound = sorts.get(tokens.peek().text());
    return bound == null ? null : bound.peek();
  }
}
