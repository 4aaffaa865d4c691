package dev.unbound.processor.check;

import dev.unbound.processor.check.Shape.Kind;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Finds the shape of each component. Good for one round. */
final class Shapes {
  private final Types types;
  private final Map<TypeElement, List<Adaptation>> adaptations = new HashMap<>();
  private final Map<Part, Shape> shapes = new HashMap<>();

  Shapes(Types types) {
    this.types = types;
  }

  List<Adaptation> adaptations(TypeElement root) {
    return adaptations.computeIfAbsent(root, r -> Adaptation.listedOn(r, types));
  }

  Shape of(Part part) {
    return shapes.computeIfAbsent(
        part,
        p ->
            p.opaque()
                ? new Shape(Kind.LEAF, p.type(), List.of())
                : of(p.type(), type -> isAdapted(type, p.owner())));
  }

  private Shape of(TypeMirror type, Predicate<TypeElement> adapted) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> declared((DeclaredType) type, adapted);
      case ARRAY -> new Shape(Kind.ARRAY, type, List.of());
      case TYPEVAR -> new Shape(Kind.TYPE_VARIABLE, type, List.of());
      case WILDCARD -> {
        TypeMirror bound = ((WildcardType) type).getExtendsBound();
        yield bound == null ? new Shape(Kind.UNKNOWN, type, List.of()) : of(bound, adapted);
      }
      default -> new Shape(Kind.LEAF, type, List.of());
    };
  }

  /** A record sees the adapters of every annotated type that covers it. */
  private boolean isAdapted(TypeElement type, TypeElement record) {
    return Family.roots(record).stream()
        .flatMap(root -> adaptations(root).stream())
        .flatMap(adaptation -> adaptation.adapted().stream())
        .anyMatch(adapted -> Mirrors.isSubclass(type, adapted));
  }

  private Shape declared(DeclaredType type, Predicate<TypeElement> adapted) {
    Kind kind = kindOf(type, adapted);
    if (kind == Kind.LEAF || kind == Kind.NAME) {
      return new Shape(kind, type, List.of());
    }
    List<Shape> arguments =
        type.getTypeArguments().isEmpty()
            ? Collections.nCopies(
                Mirrors.element(type).getTypeParameters().size(),
                new Shape(Kind.UNKNOWN, type, List.of()))
            : type.getTypeArguments().stream().map(argument -> of(argument, adapted)).toList();
    return new Shape(kind, type, arguments);
  }

  private static Kind kindOf(DeclaredType type, Predicate<TypeElement> adapted) {
    TypeElement element = Mirrors.element(type);
    Kind known = Known.KINDS.get(Mirrors.name(element));
    if (known != null) {
      return known;
    }
    if (Family.isSyntax(element)) {
      return Kind.SYNTAX;
    }
    if (Known.isJdkValue(element)) {
      return Kind.LEAF;
    }
    if (adapted.test(element) && !(Known.isJdk(element) && Known.isContainer(element))) {
      return Kind.ADAPTED;
    }
    if (Known.isContainer(element)) {
      return Kind.MUTABLE;
    }
    if (!Reach.mayHoldNames(type, adapted)) {
      return Kind.LEAF;
    }
    if (element.getKind() == ElementKind.RECORD || Family.isSealedInterface(element)) {
      return Kind.UNANNOTATED;
    }
    return mayBeSyntax(element) ? Kind.OPEN : Kind.CLOSED;
  }

  /** Whether a value of a type that is not syntax may turn out to be. */
  static boolean mayBeSyntax(TypeElement type) {
    if (type.getModifiers().contains(Modifier.SEALED)) {
      return type.getPermittedSubclasses().stream()
          .map(Mirrors::element)
          .anyMatch(permitted -> Family.isSyntax(permitted) || mayBeSyntax(permitted));
    }
    return type.getKind().isInterface()
        || Mirrors.name(type).equals("java.lang.Object")
        || Mirrors.name(type).equals("java.lang.Record");
  }
}
