package dev.unbound.examples.necessity;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import java.util.List;

/** A type. Supports are sets, so compare types with {@link Subtyping} unless they are simple. */
@Syntax
sealed interface Type {
  /** The types with no parts. */
  enum Base implements Type {
    INT,
    BOOL,
    UNIT
  }

  record Arrow(Type parameter, Type result) implements Type {}

  record Product(Type first, Type second) implements Type {}

  /** {@code box content[support]}: code that may mention the names in its support. */
  record Code(Type content, Support support) implements Type {}

  /** {@code fresh X:nameType. body}, the paper's И: the type of a name abstraction. */
  record Fresh(Type nameType, Bind<Name<Symbol>, Type> scope) implements Type {}

  /** {@code forall p # avoided. body} */
  record Forall(List<Name<Symbol>> avoided, Bind<Name<Support>, Type> scope) implements Type {}

  /** Whether a name can have this type, and a pattern can match code of it. */
  default boolean isSimple() {
    return this instanceof Arrow arrow
        ? arrow.parameter().isSimple() && arrow.result().isSimple()
        : this instanceof Base;
  }
}
