package dev.unbound.processor.check;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * A record component. Not public API.
 *
 * @param owner the record
 * @param name the component's name
 * @param site where an error about it goes
 * @param type its declared type
 * @param opaque whether it is annotated {@code @Opaque}
 */
public record Part(TypeElement owner, String name, Element site, TypeMirror type, boolean opaque) {

  static List<Part> of(TypeElement record) {
    List<Part> parts = new ArrayList<>();
    List<? extends Element> members = record.getEnclosedElements();
    for (RecordComponentElement component : record.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      // On javac 17 only the field has a source position, and a type that later rounds update.
      Element element = component;
      for (Element field : ElementFilter.fieldsIn(members)) {
        if (field.getSimpleName().contentEquals(name)) {
          element = field;
        }
      }
      // getAccessor() can be null, so the accessor is found by name.
      boolean opaque =
          Mirrors.has(component, Known.OPAQUE)
              || ElementFilter.methodsIn(members).stream()
                  .filter(m -> m.getSimpleName().contentEquals(name) && m.getParameters().isEmpty())
                  .anyMatch(m -> Mirrors.has(m, Known.OPAQUE));
      parts.add(new Part(record, name, element, element.asType(), opaque));
    }
    return List.copyOf(parts);
  }

  /** As in {@code Lam.scope}. */
  String label() {
    return owner.getSimpleName() + "." + name;
  }

  /** Tells this component from every other. */
  String key() {
    return Mirrors.name(owner) + "#" + name;
  }

  /** The start of a message about a type in this component. */
  String holding(Shape shape) {
    return label() + " holds " + Mirrors.show(shape.type());
  }
}
