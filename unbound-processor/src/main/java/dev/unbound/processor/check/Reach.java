package dev.unbound.processor.check;

import dev.unbound.processor.check.Shape.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** One search through the fields of a class that is not syntax, for a way to reach a name. */
final class Reach {
  private static final Set<String> STATELESS =
      Set.of("java.lang.Object", "java.lang.Record", "java.lang.Number");

  private final Predicate<TypeElement> adapted;
  private final Set<TypeElement> seen = new HashSet<>();

  private Reach(Predicate<TypeElement> adapted) {
    this.adapted = adapted;
  }

  /** Whether a value of the type may hold a name. */
  static boolean mayHoldNames(TypeMirror type, Predicate<TypeElement> adapted) {
    return new Reach(adapted).type(type, true);
  }

  /**
   * A class is searched once, with its own type variables taken as harmless, and its type arguments
   * are searched wherever it is used. So the search ends even on a type that grows as it recurs.
   */
  private boolean type(TypeMirror type, boolean variablesReach) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> declared((DeclaredType) type, variablesReach);
      case ARRAY -> type(((ArrayType) type).getComponentType(), variablesReach);
      case TYPEVAR -> variablesReach;
      case WILDCARD -> {
        TypeMirror bound = ((WildcardType) type).getExtendsBound();
        yield bound == null || type(bound, variablesReach);
      }
      default -> !type.getKind().isPrimitive();
    };
  }

  private boolean declared(DeclaredType type, boolean variablesReach) {
    TypeElement element = Mirrors.element(type);
    if (Family.isSyntax(element) || adapted.test(element)) {
      return true;
    }
    if (element.getKind() == ElementKind.ENUM || Known.isJdkValue(element)) {
      return false;
    }
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    if (arguments.size() < element.getTypeParameters().size()
        || arguments.stream().anyMatch(argument -> type(argument, variablesReach))) {
      return true;
    }
    Kind known = Known.KINDS.get(Mirrors.name(element));
    if (known != null) {
      return known != Kind.ORDERED && known != Kind.UNORDERED && known != Kind.IGNORE;
    }
    if (Known.isJdk(element)) {
      return !Known.isContainer(element);
    }
    return subclasses(element);
  }

  private boolean subclasses(TypeElement type) {
    if (!seen.add(type)) {
      return false;
    }
    Set<Modifier> modifiers = type.getModifiers();
    if (modifiers.contains(Modifier.SEALED)) {
      return fields(type)
          || type.getPermittedSubclasses().stream().map(Mirrors::element).anyMatch(this::permitted);
    }
    boolean closed = modifiers.contains(Modifier.FINAL) || type.getKind() == ElementKind.RECORD;
    return !closed || fields(type);
  }

  private boolean permitted(TypeElement type) {
    // A type variable that no sealed parent is given can stand for anything.
    boolean existential =
        type.getTypeParameters().size()
            > Mirrors.parents(type).stream().mapToInt(p -> p.getTypeParameters().size()).sum();
    return existential || type(type.asType(), false);
  }

  private boolean fields(TypeElement type) {
    if (type.getKind() == ElementKind.CLASS
        && !type.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingElement() instanceof TypeElement outer
        && type(outer.asType(), true)) {
      return true;
    }
    if (ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
            .anyMatch(field -> type(field.asType(), false))
        || type.getRecordComponents().stream().anyMatch(part -> type(part.asType(), false))) {
      return true;
    }
    TypeMirror superclass = type.getSuperclass();
    if (superclass.getKind() == TypeKind.NONE) {
      return false;
    }
    TypeElement parent = Mirrors.element(superclass);
    if (Known.isJdk(parent)) {
      return !STATELESS.contains(Mirrors.name(parent));
    }
    return fields(parent)
        || ((DeclaredType) superclass).getTypeArguments().stream().anyMatch(t -> type(t, false));
  }
}
