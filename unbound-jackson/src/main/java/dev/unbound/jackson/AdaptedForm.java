package dev.unbound.jackson;

import com.google.common.base.Suppliers;
import dev.unbound.Adapter;
import dev.unbound.internal.store.Adapted;
import dev.unbound.jackson.Composite.Role;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A class that its adapter makes: from an array of children, or an object with a label too. */
final class AdaptedForm implements Form.Structure {
  private final Schema schema;
  private final Ground type;
  private final Ground adapted;
  private final Adapter<?> adapter;
  private final Supplier<Form> usualChild;
  private final Map<Type, Form> declaredChildren = new ConcurrentHashMap<>();
  private final Composite plain;
  private final Composite labelled;

  AdaptedForm(Schema schema, Ground type, Adapted found) {
    this.schema = schema;
    this.type = type;
    this.adapted = schema.grounds.as(type, found.type());
    this.adapter = found.adapter();
    this.usualChild =
        Suppliers.memoize(
            () -> {
              if (!Containers.tellsItsChildren(adapted.raw)) {
                throw new Refusal(
                    "The type of this child is unknown. Override Adapter.childType in %s."
                        .formatted(adapter.getClass().getName()));
              }
              return schema.form(Containers.childOf(adapted, schema.grounds));
            });
    Role role =
        Containers.roleOf(adapted.raw) == Role.MAP
            ? Role.MAP
            : found.isUnordered() ? Role.SET : Role.HOLDER;
    this.plain =
        Composite.array(role, type, this::child, (parts, reading) -> create(null, listOf(parts)));
    Composite children =
        Composite.array(role, type, this::child, (parts, reading) -> listOf(parts));
    this.labelled =
        Composite.object(
            Role.HOLDER,
            type,
            List.of(Format.CHILDREN, Format.LABEL),
            i -> i == 0 ? children : schema.form(schema.grounds.in(adapted, adapter.labelType())),
            i -> i == 1,
            (parts, reading) -> {
              if (!(parts[0] instanceof List<?> list)) {
                throw new Refusal("Found null for the children.");
              }
              return create(parts[1], list);
            });
  }

  @Override
  public Composite select(Tape tape, int at) {
    return tape.kind(at) == Tape.Kind.OBJECT ? labelled : plain;
  }

  private Form child(int index) {
    Type declared = adapter.childType(index);
    return declared == null
        ? usualChild.get()
        : declaredChildren.computeIfAbsent(
            declared, key -> schema.form(schema.grounds.in(adapted, key)));
  }

  private static List<?> listOf(@Nullable Object[] parts) {
    return Collections.unmodifiableList(Arrays.asList(parts));
  }

  private Object create(@Nullable Object label, List<?> children) {
    Object made = adapter.create(label, children);
    if (!type.raw.isInstance(made)) {
      throw new Refusal(
          "%s.create did not return a %s.".formatted(adapter.getClass().getName(), type));
    }
    int kept =
        made instanceof Map<?, ?> map
            ? map.size()
            : made instanceof Collection<?> collection ? collection.size() : children.size();
    if (kept < children.size() && Containers.is(adapted.raw)) {
      throw new Refusal("A set's element or a map's key is given twice.");
    }
    return made;
  }
}
