package dev.unbound.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.impl.TypeWrappedSerializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.unbound.Name;
import dev.unbound.internal.store.Adapted;
import dev.unbound.internal.store.BinderKind;
import dev.unbound.internal.store.Fold;
import dev.unbound.internal.store.Node;
import dev.unbound.jackson.Table.Entry;
import dev.unbound.jackson.Table.Layout;
import dev.unbound.jackson.Table.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Table} of one term. */
final class Tabulation extends Fold<Object> {
  private static final Layout BIND = Layout.object(null, Format.PATTERN, Format.BODY);
  private static final Layout TREC = Layout.object(null, Format.PATTERN);
  private static final Layout SET_BIND =
      Layout.object(null, Format.NAMES, Format.KEEPS_UNUSED, Format.BODY);
  private static final Layout LABELLED = Layout.object(null, Format.CHILDREN, Format.LABEL);

  /** A leaf that waits for the record around it to tell its declared type. */
  private record Unmapped(Object value) {}

  private record Numbered(int number, Name<?> like) {}

  private record Typed(Type declared, Class<?> actual) {}

  private final Plans plans;
  private final SerializerProvider provider;
  private final Table table = new Table();
  private final Map<Name<?>, Entry> free = new HashMap<>();

  /** For each number, the first bound name that has it. The others are in {@link #bound}. */
  private final List<@Nullable Entry> firstBound = new ArrayList<>();

  private final Map<Numbered, Entry> bound = new HashMap<>();
  private final Map<String, Class<?>> sorts = new HashMap<>();
  private final Map<Typed, JsonSerializer<Object>> serializers = new HashMap<>();
  private @Nullable Class<?> lastSort;

  Tabulation(Plans plans, SerializerProvider provider) {
    this.plans = plans;
    this.provider = provider;
  }

  Table of(Object term) {
    table.setRoot(fold(term));
    return table;
  }

  @Override
  protected Object leaf(@Nullable Object value) {
    if (value == null) {
      return Table.NULL;
    }
    if (value instanceof Enum<?> constant) {
      Layout layout = plans.of(constant.getDeclaringClass()).layout();
      return layout.tag == null ? value : table.row(layout, new Word(constant.name()));
    }
    return MappedLeaf.isOwnKey(value) ? value : new Unmapped(value);
  }

  /** A string or a boolean of the format's own, which the user's mapper has no say in. */
  record Word(Object value) {}

  @Override
  protected Object free(Name<?> name) {
    return free.computeIfAbsent(name, key -> entry(key, false));
  }

  @Override
  protected Object bound(int number, Name<?> like) {
    while (firstBound.size() <= number) {
      firstBound.add(null);
    }
    Entry first = firstBound.get(number);
    if (first == null) {
      first = entry(like, true);
      firstBound.set(number, first);
    }
    return first.name.equals(like)
        ? first
        : bound.computeIfAbsent(new Numbered(number, like), key -> entry(key.like, true));
  }

  private Entry entry(Name<?> name, boolean isBound) {
    Class<?> sort = name.sort();
    if (sort != lastSort) {
      Class<?> namesake = sorts.putIfAbsent(sort.getSimpleName(), sort);
      if (namesake != sort) {
        plans.checkSort(sort, namesake == null ? sort : namesake);
      }
      lastSort = sort;
    }
    return new Entry(name, isBound);
  }

  @Override
  protected Object node(Node node, List<Object> parts) {
    if (node.isRecord) {
      return record(node, parts);
    }
    if (node.isAdapted()) {
      return adapted(node, parts);
    }
    for (int i = 0; i < parts.size(); i++) {
      map(parts, i, null);
    }
    return table.row(Layout.ARRAY, parts.toArray());
  }

  private Row record(Node node, List<Object> parts) {
    Plans.Plan plan = plans.of(node.type);
    for (int i = 0; i < parts.size(); i++) {
      Plans.Component component = plan.components().get(i);
      String problem = parts.get(i) == Table.NULL ? null : problem(component, node.child(i));
      if (problem != null) {
        throw new Refusal(
            "The component %s of %s could not be read again. %s"
                .formatted(component.name(), node.type.getName(), problem));
      }
      map(parts, i, component.declared());
    }
    return table.row(plan.layout(), parts.toArray());
  }

  private static @Nullable String problem(Plans.Component component, @Nullable Node value) {
    if (component.isUnknown()) {
      return "Its type does not say what it holds. Declare a type in place of Object or ?.";
    }
    if (value == null || value.isRecord) {
      return null;
    }
    Class<?> raw = component.raw();
    if (value.hasComparator
        && (SortedSet.class.isAssignableFrom(raw) || SortedMap.class.isAssignableFrom(raw))) {
      return "A comparator is not stored. Use the natural order, or declare a Set or a Map.";
    }
    return (raw == Collection.class || raw == Iterable.class)
            && Set.class.isAssignableFrom(value.type)
        ? "It holds a set, which would come back as a list. Declare a Set."
        : null;
  }

  private Row adapted(Node node, List<Object> parts) {
    Adapted adapted = plans.adapted(node.type);
    Object label = node.hasLabel ? parts.remove(parts.size() - 1) : null;
    if (label != null && adapted.adapter().labelType() == Void.class) {
      throw lacks(adapted, "labelType", "its label");
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!Containers.tellsItsChildren(adapted.type()) && adapted.adapter().childType(i) == null) {
        throw lacks(adapted, "childType", "its child " + i);
      }
      map(parts, i, null);
    }
    Row children = table.row(Layout.ARRAY, parts.toArray());
    return label == null ? children : table.row(LABELLED, children, mapped(label, null));
  }

  private static Refusal lacks(Adapted adapted, String method, String what) {
    return new Refusal(
        "Of a %s, %s could not be read again. Override Adapter.%s in %s."
            .formatted(
                adapted.type().getName(), what, method, adapted.adapter().getClass().getName()));
  }

  @Override
  protected Object binder(BinderKind kind, List<Object> names, Object pattern, Object body) {
    return switch (kind) {
      case BIND -> table.row(BIND, mapped(pattern, null), mapped(body, null));
      case TREC -> table.row(TREC, mapped(pattern, null));
      case SET, SET_KEEPING_UNUSED ->
          table.row(
              SET_BIND,
              table.row(Layout.ARRAY, names.toArray()),
              new Word(kind == BinderKind.SET_KEEPING_UNUSED),
              mapped(body, null));
    };
  }

  private void map(List<Object> parts, int index, @Nullable Type declared) {
    if (parts.get(index) instanceof Unmapped leaf) {
      parts.set(index, mapped(leaf, declared));
    }
  }

  private Object mapped(Object part, @Nullable Type declared) {
    if (!(part instanceof Unmapped leaf)) {
      return part;
    }
    try {
      TokenBuffer tokens = new TokenBuffer(provider.getGenerator().getCodec(), false);
      serializer(leaf.value.getClass(), declared).serialize(leaf.value, tokens, provider);
      return new MappedLeaf(tokens);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The declared type has the type arguments, and decides whether a type's id is written. */
  private JsonSerializer<Object> serializer(Class<?> actual, @Nullable Type declared)
      throws IOException {
    if (declared == null || declared == actual) {
      return provider.findTypedValueSerializer(actual, true, null);
    }
    Typed key = new Typed(declared, actual);
    JsonSerializer<Object> serializer = serializers.get(key);
    if (serializer == null) {
      JavaType type = provider.constructType(declared);
      TypeSerializer ids = provider.findTypeSerializer(type);
      serializer =
          provider.findValueSerializer(provider.constructSpecializedType(type, actual), null);
      serializer =
          ids == null ? serializer : new TypeWrappedSerializer(ids.forProperty(null), serializer);
      serializers.put(key, serializer);
    }
    return serializer;
  }
}
