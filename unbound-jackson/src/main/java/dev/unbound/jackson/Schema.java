package dev.unbound.jackson;

import com.fasterxml.jackson.databind.JavaType;
import dev.unbound.Name;
import dev.unbound.internal.store.Adapted;
import dev.unbound.internal.store.Maker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The forms of all the types under one declared type, each worked out when it is first met. */
final class Schema {
  /** More than any syntax has, unless its generic types nest as deep as the input does. */
  private static final int MOST_TYPES = 10_000;

  final Grounds grounds = new Grounds();
  private final Ground root;
  private final Reach reach;
  private final Map<Ground, Form> forms = new ConcurrentHashMap<>();
  private final Map<Ground, Composite> cases = new ConcurrentHashMap<>();

  Schema(JavaType type, List<Class<?>> given) {
    this.root = grounds.of(type);
    List<Class<?>> classes = new ArrayList<>();
    List<Class<?>> sorts = new ArrayList<>(given);
    collect(root, classes, sorts);
    this.reach = new Reach(classes, sorts);
  }

  private static void collect(Ground type, List<Class<?>> classes, List<Class<?>> sorts) {
    classes.add(type.raw);
    if (type.raw == Name.class) {
      sorts.add(type.arguments.get(0).raw);
    }
    type.arguments.forEach(argument -> collect(argument, classes, sorts));
  }

  /** Whether inputs have made it so large that it should not be kept. */
  boolean isOvergrown() {
    return grounds.size() > MOST_TYPES;
  }

  /** How many types it has worked out so far. */
  int types() {
    return grounds.size();
  }

  Form root() {
    return form(root);
  }

  Form form(Ground type) {
    return forms.computeIfAbsent(type, this::classify);
  }

  /** There is one form for a case at a type, so that a node is built once wherever it is used. */
  Composite caseOf(Ground type) {
    return cases.computeIfAbsent(
        type, key -> key.raw.isEnum() ? Cases.constants(key) : Cases.record(this, key));
  }

  private Form classify(Ground type) {
    Class<?> raw = type.raw;
    if (raw == Object.class) {
      return new Form.Unknown(type);
    }
    if (raw == Name.class) {
      return new NameForm(type, reach);
    }
    if (Classes.isOfTheLibrary(raw)) {
      return Combinators.of(this, type);
    }
    if (Maker.isSyntax(raw)) {
      return new Cases(this, type, List.copyOf(Classes.cases(raw)));
    }
    Adapted adapted = raw.isPrimitive() || raw.isEnum() ? null : Adapted.of(raw);
    if (adapted != null) {
      return new AdaptedForm(this, type, adapted);
    }
    if (Containers.is(raw)) {
      return Containers.of(this, type);
    }
    List<Class<?>> known = Classes.isOfTheJdk(raw) ? List.of() : reach.casesOf(raw);
    return known.isEmpty()
        ? new LeafForm(type)
        : new Form.Either(new Cases(this, type, known), new LeafForm(type));
  }
}
