package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.pattern.Layout;

/**
 * A pattern that the engine has opened for itself, to close again. Its names are new and distinct,
 * so every occurrence is bound, and the whole pattern can pass for one embedded term.
 */
final class OpenedLayout extends Layout {
  private final Object pattern;
  private final Name<?>[] names;
  private final Levels levels;
  private final int first;

  OpenedLayout(Object pattern, Name<?>[] names, Levels levels, int first) {
    this.pattern = pattern;
    this.names = names;
    this.levels = levels;
    this.first = first;
  }

  @Override
  public int arity() {
    return names.length;
  }

  @Override
  public Name<?> binder(int index) {
    return names[index];
  }

  @Override
  public int terms() {
    return 1;
  }

  @Override
  public Object term(int index) {
    return pattern;
  }

  @Override
  public boolean seesBinders(int term) {
    return true;
  }

  @Override
  public int resolve(Name<?> name, int term) {
    int level = levels.of(name);
    return level < first ? -1 : level - first;
  }

  @Override
  public Object rebuild(Filling filling) {
    return filling.term(0);
  }
}
