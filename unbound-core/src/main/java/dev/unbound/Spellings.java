package dev.unbound;

import java.util.HashSet;
import java.util.Set;

/** What a printer must know of a term beforehand: its free names, and the texts of its binders. */
final class Spellings extends FreeNames {
  final Set<String> binderTexts = new HashSet<>();

  private Spellings() {}

  static Spellings in(Object term) {
    Spellings walk = new Spellings();
    walk.any(term, ROOM);
    return walk;
  }

  @Override
  boolean enters(Settled settled) {
    for (Name<?> binder : settled.binders()) {
      binderTexts.add(binder.text());
    }
    return true;
  }

  /** A pattern can be printed too. Its binders then count as free, which spells them apart. */
  @Override
  boolean allowsPatterns() {
    return true;
  }
}
