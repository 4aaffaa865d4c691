package dev.unbound.examples.necessity;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.examples.necessity.Type.Arrow;
import dev.unbound.examples.necessity.Type.Code;
import dev.unbound.examples.necessity.Type.Forall;
import dev.unbound.examples.necessity.Type.Fresh;
import dev.unbound.examples.necessity.Type.Product;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The subtyping of section 3.1, and the least supertypes that the checker needs, since it cannot
 * guess where to use subsumption.
 */
final class Subtyping {
  private Subtyping() {}

  static boolean isSubtype(Type sub, Type sup) {
    if (sub instanceof Arrow a && sup instanceof Arrow b) {
      return isSubtype(b.parameter(), a.parameter()) && isSubtype(a.result(), b.result());
    }
    if (sub instanceof Code a && sup instanceof Code b) {
      return b.support().members().containsAll(a.support().members())
          && isSubtype(a.content(), b.content());
    }
    if (sub instanceof Forall a && sup instanceof Forall b) {
      return b.avoided().containsAll(a.avoided())
          && partsAreSubtypes(new Forall(b.avoided(), a.scope()), b);
    }
    return partsAreSubtypes(sub, sup);
  }

  /** A name's type is simple, and so is a subtype only of itself. */
  private static boolean partsAreSubtypes(Type sub, Type sup) {
    return Terms.align(Type.class, sub, sup)
        .filter(parts -> parts.stream().allMatch(p -> isSubtype(p.left(), p.right())))
        .isPresent();
  }

  /** The least common supertype, if the two have the same shape. */
  static Optional<Type> join(Type a, Type b) {
    return bound(a, b, true);
  }

  private static Optional<Type> bound(Type left, Type right, boolean upper) {
    if (left instanceof Arrow a && right instanceof Arrow b) {
      return bound(a.parameter(), b.parameter(), !upper)
          .flatMap(from -> bound(a.result(), b.result(), upper).map(to -> new Arrow(from, to)));
    }
    if (left instanceof Product a && right instanceof Product b) {
      return bound(a.first(), b.first(), upper)
          .flatMap(
              first ->
                  bound(a.second(), b.second(), upper).map(second -> new Product(first, second)));
    }
    if (left instanceof Code a && right instanceof Code b) {
      Support support = Support.of(bound(a.support().members(), b.support().members(), upper));
      return bound(a.content(), b.content(), upper).map(content -> new Code(content, support));
    }
    if (left instanceof Fresh a && right instanceof Fresh b && a.nameType().equals(b.nameType())) {
      return bound(a.scope(), b.scope(), upper).map(scope -> new Fresh(a.nameType(), scope));
    }
    if (left instanceof Forall a && right instanceof Forall b) {
      List<Name<Symbol>> avoided = bound(a.avoided(), b.avoided(), upper);
      return bound(a.scope(), b.scope(), upper).map(scope -> new Forall(avoided, scope));
    }
    return left instanceof Type.Base && left.equals(right) ? Optional.of(left) : Optional.empty();
  }

  private static <S> Optional<Bind<Name<S>, Type>> bound(
      Bind<Name<S>, Type> left, Bind<Name<S>, Type> right, boolean upper) {
    return Bind.unbind2(left, right)
        .flatMap(
            both ->
                bound(both.first().body(), both.second().body(), upper)
                    .map(body -> Bind.of(both.first().pattern(), body)));
  }

  private static <N> List<N> bound(Collection<N> left, Collection<N> right, boolean upper) {
    return upper
        ? Stream.concat(left.stream(), right.stream()).distinct().toList()
        : left.stream().filter(right::contains).toList();
  }

  /**
   * The least supertype that is as free of some names as a supertype can be. A function that takes
   * code open in X also takes code that is not, so X can be dropped there; in a result it stays.
   */
  static Type dropping(Set<? extends Name<?>> unwanted, Type type) {
    return unwanted.isEmpty() ? type : dropping(unwanted, type, false);
  }

  private static Type dropping(Set<? extends Name<?>> unwanted, Type type, boolean input) {
    Predicate<Name<?>> stays = name -> !(input && unwanted.contains(name));
    if (type instanceof Arrow arrow) {
      return new Arrow(
          dropping(unwanted, arrow.parameter(), !input), dropping(unwanted, arrow.result(), input));
    }
    Type inner = Terms.mapChildren(Type.class, part -> dropping(unwanted, part, input), type);
    if (inner instanceof Code code) {
      return new Code(
          code.content(), Support.of(code.support().members().stream().filter(stays).toList()));
    }
    if (inner instanceof Forall forall) {
      return new Forall(forall.avoided().stream().filter(stays).toList(), forall.scope());
    }
    return inner;
  }
}
