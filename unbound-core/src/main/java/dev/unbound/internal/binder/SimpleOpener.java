package dev.unbound.internal.binder;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.internal.walk.Walk;

/**
 * What {@link Opener} does, for a {@link Template#SIMPLE} binder. Beta reduction spends its time
 * here, so this class has no other case for the JIT to compile.
 */
final class SimpleOpener extends Walk.Hottest {
  private final Object[] entries;
  private final Object own;
  private final int stamp;

  SimpleOpener(Object[] entries, Object own, int stamp) {
    this.entries = entries;
    this.own = own;
    this.stamp = stamp;
  }

  /** The body, with a name or a term for the binder. */
  static Object body(Template template, Object[] entries, Object own, int stamp) {
    return entries.length == 0 && !template.has(Template.USED)
        ? template.body
        : new SimpleOpener(entries, own, stamp).apply(template.body, template.code);
  }

  @Override
  protected Object occurrence(Object node, Name<?> slot) {
    Slots.check(slot);
    return Slots.isOwn(slot) ? own : entries[Slots.index(slot)];
  }

  @Override
  protected boolean replaces(Name<?> slot) {
    return !(occurrence(slot, slot) instanceof Name<?>);
  }

  @Override
  protected Name<?> bare(Name<?> slot) {
    return (Name<?>) occurrence(slot, slot);
  }

  /** An inner binder that has no codes is closed. */
  @Override
  protected Bind<?, ?> binder(Bind<?, ?> bind, int room) {
    Binder inner = bind;
    return inner.entries instanceof byte[] codes
        ? inner.another(inner.state, gather(codes), stamp)
        : bind;
  }

  private Object[] gather(byte[] codes) {
    if (codes == Slots.inOrder(entries.length)) {
      return entries;
    }
    if (codes.length == 1) {
      return new Object[] {codes[0] == Slots.OWN ? own : entries[codes[0] & (Slots.OWN - 1)]};
    }
    Object[] gathered = new Object[codes.length];
    int ownAt = -1;
    for (int i = 0; i < codes.length; i++) {
      // The own slot is mended below, so that the loop has no branch.
      gathered[i] = entries[codes[i] & (Slots.OWN - 1)];
      ownAt = codes[i] == Slots.OWN ? i : ownAt;
    }
    if (ownAt >= 0) {
      gathered[ownAt] = own;
    }
    return gathered;
  }

  @Override
  protected boolean allowsPatterns() {
    return true;
  }
}
