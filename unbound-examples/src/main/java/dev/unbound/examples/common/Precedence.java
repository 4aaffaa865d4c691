package dev.unbound.examples.common;

/** An enum of how tightly forms hold together, with its constants from loosest to tightest. */
@SuppressWarnings("EnumOrdinal") // The order is what the levels mean.
public interface Precedence<L extends Enum<L> & Precedence<L>> {
  int ordinal();

  Class<L> getDeclaringClass();

  /** The next level. The tightest has none. */
  default L tighter() {
    return getDeclaringClass().getEnumConstants()[ordinal() + 1];
  }

  default boolean isLooserThan(L other) {
    return ordinal() < other.ordinal();
  }
}
