package dev.unbound.jackson;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The names that a declared {@code Name<T>} can hold: those whose sort is {@code T} or above it.
 */
final class NameForm implements Form {
  private final Ground type;
  private final Ground of;
  private final Reach reach;
  private final Map<String, Class<?>> found = new ConcurrentHashMap<>();

  NameForm(Ground type, Reach reach) {
    this.type = type;
    this.of = type.arguments.get(0);
    this.reach = reach;
  }

  /** Jackson gives {@code Object} for a wildcard at the root. */
  private boolean isExact() {
    return !of.isBound && of.raw != Object.class;
  }

  boolean admits(Class<?> sort) {
    return sort.isAssignableFrom(of.raw) || (!isExact() && of.raw.isAssignableFrom(sort));
  }

  Class<?> sortNamed(String name) {
    Class<?> sort = found.get(name);
    return sort != null ? sort : found.computeIfAbsent(name, this::search);
  }

  private Class<?> search(String name) {
    if (isExact()) {
      return Classes.supertypes(of.raw).stream()
          .filter(sort -> sort.getSimpleName().equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new Refusal(
                      "Expected a %s, but found the sort %s.".formatted(type, Tape.quote(name))));
    }
    List<Class<?>> sorts = reach.sortsNamed(name).stream().filter(this::admits).toList();
    if (sorts.size() != 1) {
      throw new Refusal(
          sorts.isEmpty()
              ? "The sort %s is unknown for a %s. If it is one, give its class to new UnboundModule(...)."
                  .formatted(Tape.quote(name), type)
              : "The sort %s could be any of %s. Rename one.".formatted(Tape.quote(name), sorts));
    }
    return sorts.get(0);
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
