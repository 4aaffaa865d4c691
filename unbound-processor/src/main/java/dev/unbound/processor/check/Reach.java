package dev.unbound.processor.check;

import dev.unbound.processor.check.Shape.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** One search through the fields of a class that is not syntax, for a way to reach a name. */
final class Reach {
  private static final Set<String> STATELESS =
      Set.of("java.lang.Object", "java.lang.Record", "java.lang.Number");

  private final Predicate<TypeElement> adapted;
  private final Set<TypeElement> seen = new HashSet<>();
  private final Set<TypeElement> opened = new HashSet<>();

  private Reach(Predicate<TypeElement> adapted) {
    this.adapted = adapted;
  }

  /** Whether a value of the type may hold a name. */
  static boolean mayHoldNames(TypeMirror type, Predicate<TypeElement> adapted) {
    return new Reach(adapted).type(type, true);
  }

  /** The classes whose fields show that a leaf is one. */
  static Set<TypeElement> classesIn(TypeMirror leaf) {
    Reach reach = new Reach(type -> false);
    reach.type(leaf, true);
    return reach.opened;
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
    Kind known = Known.KINDS.get(Mirrors.name(element));
    if (known != null && known != Kind.ORDERED && known != Kind.UNORDERED && known != Kind.IGNORE) {
      return true;
    }
    boolean container = known != null || (Known.isJdk(element) && Known.isContainer(element));
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    List<? extends TypeParameterElement> parameters = element.getTypeParameters();
    for (int i = 0; i < parameters.size(); i++) {
      if ((container || stores(element, parameters.get(i)))
          && (arguments.isEmpty() || type(arguments.get(i), variablesReach))) {
        return true;
      }
    }
    return container ? parameters.isEmpty() : Known.isJdk(element) || subclasses(element);
  }

  /** False for a phantom parameter, as in {@code record Label<T>(String text)}. */
  private static boolean stores(TypeElement type, Element parameter) {
    return type.getModifiers().contains(Modifier.SEALED)
        || Stream.concat(Stream.of(type.getSuperclass()), fieldTypes(type))
            .anyMatch(field -> mentions(field, parameter));
  }

  private static boolean mentions(TypeMirror type, Element parameter) {
    return switch (type.getKind()) {
      case TYPEVAR -> ((TypeVariable) type).asElement().equals(parameter);
      case ARRAY -> mentions(((ArrayType) type).getComponentType(), parameter);
      case WILDCARD ->
          Stream.ofNullable(((WildcardType) type).getExtendsBound())
              .anyMatch(t -> mentions(t, parameter));
      case DECLARED ->
          !Known.isJdkValue(Mirrors.element(type))
              && ((DeclaredType) type)
                  .getTypeArguments().stream().anyMatch(t -> mentions(t, parameter));
      default -> false;
    };
  }

  private static Stream<TypeMirror> fieldTypes(TypeElement type) {
    if (type.getKind() == ElementKind.RECORD) {
      return Part.of(type).stream().filter(part -> !part.opaque()).map(Part::type);
    }
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .map(Element::asType);
  }

  private boolean subclasses(TypeElement type) {
    if (!seen.add(type)) {
      return false;
    }
    Set<Modifier> modifiers = type.getModifiers();
    if (modifiers.contains(Modifier.SEALED)) {
      return fields(type)
          || type.getPermittedSubclasses().stream()
              .map(Mirrors::element)
              .anyMatch(child -> permitted(child, type));
    }
    boolean closed =
        modifiers.contains(Modifier.FINAL)
            || type.getKind() == ElementKind.RECORD
            || Lombok.makesFinal(type);
    return !closed || fields(type);
  }

  private boolean permitted(TypeElement child, TypeElement parent) {
    List<TypeMirror> given =
        Stream.concat(Stream.of(child.getSuperclass()), child.getInterfaces().stream())
            .filter(t -> t.getKind() == TypeKind.DECLARED && Mirrors.element(t).equals(parent))
            .toList();
    // A type variable that the parent is not given can stand for anything.
    return child.getTypeParameters().stream()
            .anyMatch(p -> stores(child, p) && given.stream().noneMatch(t -> shows(t, p)))
        || type(child.asType(), false);
  }

  /** Whether a search of the type meets the parameter, which it does not as a phantom argument. */
  private static boolean shows(TypeMirror type, Element parameter) {
    if (type.getKind() != TypeKind.DECLARED) {
      return mentions(type, parameter);
    }
    TypeElement element = Mirrors.element(type);
    boolean library = Known.isJdk(element) || Known.KINDS.containsKey(Mirrors.name(element));
    List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
    return !Known.isJdkValue(element)
        && IntStream.range(0, arguments.size())
            .filter(i -> library || stores(element, element.getTypeParameters().get(i)))
            .anyMatch(i -> shows(arguments.get(i), parameter));
  }

  private boolean fields(TypeElement type) {
    opened.add(type);
    if (type.getKind() == ElementKind.CLASS
        && !type.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingElement() instanceof TypeElement outer
        && type(outer.asType(), true)) {
      return true;
    }
    if (fieldTypes(type).anyMatch(field -> type(field, false))) {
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
