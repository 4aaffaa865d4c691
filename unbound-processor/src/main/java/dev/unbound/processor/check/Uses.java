package dev.unbound.processor.check;

import dev.unbound.processor.check.Shape.Kind;
import dev.unbound.processor.check.Use.Place;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * Flattens a component's type into its uses. Good for one round.
 *
 * <p>Generic syntax is never instantiated, which need not end. Each type parameter is summed up by
 * the places where its type puts it, and an argument is used in those places. The argument of a
 * phantom or opaque parameter is therefore not used at all.
 */
final class Uses {
  private final Family family;
  private final Shapes shapes;
  private final Map<Element, Set<Place>> places = new HashMap<>();
  private final Set<TypeElement> generic = new LinkedHashSet<>();
  private final Set<TypeElement> solved = new LinkedHashSet<>();
  private final Map<Part, List<Use>> uses = new HashMap<>();

  Uses(Family family, Shapes shapes) {
    this.family = family;
    this.shapes = shapes;
  }

  List<Use> of(Part part) {
    return uses.computeIfAbsent(part, p -> of(shapes.of(p)));
  }

  List<Use> of(Shape shape) {
    // Types that an unresolved declaration left half done must not hold up the others.
    generic.retainAll(solved);
    List<Use> found = flatten(shape);
    while (generic.size() > solved.size()) {
      solve();
      found = flatten(shape);
    }
    return found;
  }

  /** Grows the places of the type parameters met so far to their least fixed point. */
  private void solve() {
    boolean changed = true;
    while (changed) {
      List<TypeElement> known = List.copyOf(generic);
      changed = false;
      for (TypeElement type : known) {
        changed |= !solved.contains(type) && update(type);
      }
      changed |= generic.size() > known.size();
    }
    solved.addAll(generic);
  }

  private boolean update(TypeElement type) {
    boolean changed = false;
    for (Part part : family.parts(type)) {
      for (Use use : flatten(shapes.of(part))) {
        if (use.kind() == Kind.TYPE_VARIABLE) {
          changed |= placesOf(use.shape().type()).add(use.place());
        }
      }
    }
    for (TypeMirror permitted : type.getPermittedSubclasses()) {
      TypeElement child = Mirrors.element(permitted);
      generic.add(child);
      for (TypeMirror parent : child.getInterfaces()) {
        if (parent.getKind() == TypeKind.DECLARED && Mirrors.element(parent).equals(type)) {
          changed |= inherit(type, ((DeclaredType) parent).getTypeArguments());
        }
      }
    }
    return changed;
  }

  private boolean inherit(TypeElement parent, List<? extends TypeMirror> arguments) {
    boolean changed = false;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).getKind() == TypeKind.TYPEVAR) {
        changed |= placesOf(parent, i).addAll(placesOf(arguments.get(i)));
      }
    }
    return changed;
  }

  private Set<Place> placesOf(TypeElement type, int parameter) {
    return placesOf(type.getTypeParameters().get(parameter).asType());
  }

  private Set<Place> placesOf(TypeMirror variable) {
    return places.computeIfAbsent(
        ((TypeVariable) variable).asElement(), v -> EnumSet.noneOf(Place.class));
  }

  private List<Use> flatten(Shape shape) {
    List<Use> found = new ArrayList<>();
    flatten(new Use(shape, Place.INHERITED, shape), found);
    return found;
  }

  private void flatten(Use use, List<Use> found) {
    found.add(use);
    List<Shape> arguments = use.shape().arguments();
    for (int i = 0; i < arguments.size(); i++) {
      for (Place place : placesOfArgument(use.shape(), i)) {
        Place inner = place == Place.INHERITED ? use.place() : place;
        flatten(new Use(arguments.get(i), inner, use.shape()), found);
      }
    }
  }

  private Set<Place> placesOfArgument(Shape shape, int index) {
    return switch (shape.kind()) {
      case BIND, SET_BIND, TREC -> Set.of(index == 0 ? Place.PATTERN : Place.TERM);
      case EMBED -> Set.of(Place.TERM);
      case IGNORE -> Set.of(Place.IGNORED);
      case SHIFT, SCOPING -> Set.of(Place.PATTERN);
      case ORDERED, UNORDERED, ADAPTED, MUTABLE -> Set.of(Place.INHERITED);
      case SYNTAX -> {
        generic.add(shape.element());
        yield placesOf(shape.element(), index);
      }
      default -> Set.of();
    };
  }
}
