package dev.unbound.examples.naming;

import com.google.common.collect.Comparators;
import java.util.Locale;

/** The usages of section 3.2, in the order of section 3.4. */
enum NameEffect implements Usage<NameEffect> {
  NONE,
  READ,
  FREE,
  UNDEFINED;

  @Override
  public NameEffect then(NameEffect next) {
    return this == FREE && next != NONE ? UNDEFINED : Comparators.max(this, next);
  }

  @Override
  public NameEffect alongside(NameEffect other) {
    return Comparators.max(then(other), other.then(this));
  }

  @Override
  public NameEffect affine() {
    return switch (this) {
      case NONE -> NONE;
      case READ -> FREE;
      case FREE, UNDEFINED -> UNDEFINED;
    };
  }

  @Override
  public boolean isValid() {
    return this != UNDEFINED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
