package dev.unbound.internal.binder;

import dev.unbound.Name;
import dev.unbound.internal.name.Levels;
import dev.unbound.internal.pattern.Layout;
import java.util.function.IntFunction;

/**
 * A pattern that the engine has opened for itself, to close again. Its names are new and distinct,
 * so every occurrence is bound, and the whole pattern can pass for one embedded term.
 */
final class OpenedLayout extends Layout {
  private final Levels levels;
  private final int first;

  OpenedLayout(Object pattern, Name<?>[] names, Levels levels, int first) {
    super(names, new Object[] {pattern});
    this.levels = levels;
    this.first = first;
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
  public Object rebuild(IntFunction<Name<?>> newBinders, Object[] newTerms) {
    return newTerms[0];
  }
}
