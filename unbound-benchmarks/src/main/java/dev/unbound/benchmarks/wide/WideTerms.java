package dev.unbound.benchmarks.wide;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Builds random terms of the language, and converts them to the hand-written form. */
public final class WideTerms {
  /** The term's free names are v0, v1 and so on, up to this many. */
  private static final int FREE_NAMES = 20;

  private static final List<Class<?>> BRANCHES =
      Stream.of(Wide.class.getPermittedSubclasses())
          .filter(type -> children(type) > 0)
          .sorted(Comparator.comparing(Class::getName))
          .toList();

  private final Random random = new Random(1);
  private final List<Name<Wide>> scope = new ArrayList<>();

  private WideTerms() {}

  public static Name<Wide> free(int number) {
    return Name.of(Wide.class, "v" + number);
  }

  /** A new copy of one function of exactly this many nodes. */
  public static Wide function(int size) {
    return new Wide.Lam(new WideTerms().binder(size - 1));
  }

  private Wide term(int size) {
    if (size == 1) {
      return leaf();
    }
    Class<?> type;
    do {
      type = BRANCHES.get(random.nextInt(BRANCHES.size()));
    } while (children(type) >= size);
    Iterator<Integer> sizes = split(size - 1, children(type)).iterator();
    return (Wide) make(type, component -> component(component.getType(), sizes));
  }

  private Wide leaf() {
    return switch (random.nextInt(10)) {
      case 0 -> new Wide.Int(random.nextInt(1000));
      case 1 -> new Wide.Bool(random.nextBoolean());
      case 2 -> new Wide.Text("text");
      case 3 -> new Wide.Unit();
      case 4, 5 -> new Wide.Var(free(random.nextInt(FREE_NAMES)));
      default -> new Wide.Var(scope.get(random.nextInt(scope.size())));
    };
  }

  private Object component(Class<?> type, Iterator<Integer> sizes) {
    if (type == Wide.class) {
      return term(sizes.next());
    }
    if (type == Bind.class) {
      return binder(sizes.next());
    }
    if (type == List.class) {
      int size = sizes.next();
      return split(size, Math.min(size, 1 + random.nextInt(4))).stream().map(this::term).toList();
    }
    return type == int.class ? (Object) random.nextInt(4) : "label";
  }

  private Bind<Name<Wide>, Wide> binder(int size) {
    scope.add(Name.fresh(Wide.class, "x"));
    Wide body = term(size);
    return Bind.of(scope.remove(scope.size() - 1), body);
  }

  private List<Integer> split(int total, int count) {
    List<Integer> sizes = new ArrayList<>();
    int left = total;
    for (int others = count - 1; others > 0; others--) {
      int size = 1 + random.nextInt(left - others);
      sizes.add(size);
      left -= size;
    }
    sizes.add(left);
    return sizes;
  }

  private static int children(Class<?> type) {
    Set<Class<?>> traversed = Set.of(Wide.class, Bind.class, List.class);
    return (int)
        Stream.of(type.getRecordComponents()).filter(c -> traversed.contains(c.getType())).count();
  }

  /** A rule that changes nothing, but makes a rewrite build the whole term again. */
  public static Wide copyVariable(Wide node) {
    return node instanceof Wide.Var variable ? new Wide.Var(variable.name()) : node;
  }

  public static Hand byHand(Wide term) {
    return (Hand) convert(term, new ArrayList<>());
  }

  private static Object convert(Object value, List<Object> binders) {
    if (value instanceof Wide.Var variable) {
      int level = binders.indexOf(variable.name());
      return level < 0
          ? new Hand.Var(variable.name().text())
          : new Hand.Bound(binders.size() - 1 - level);
    }
    if (value instanceof Bind<?, ?> bind) {
      Opened<?, ?> opened = bind.unbind();
      binders.add(opened.pattern());
      Object body = convert(opened.body(), binders);
      binders.remove(binders.size() - 1);
      return body;
    }
    if (value instanceof List<?> list) {
      return List.copyOf(list.stream().map(item -> convert(item, binders)).toList());
    }
    if (!(value instanceof Wide)) {
      return value;
    }
    Class<?> twin =
        Stream.of(Hand.class.getPermittedSubclasses())
            .filter(type -> type.getSimpleName().equals(value.getClass().getSimpleName()))
            .findFirst()
            .orElseThrow();
    return make(twin, c -> convert(value.getClass().getMethod(c.getName()).invoke(value), binders));
  }

  private interface Components {
    Object valueOf(RecordComponent component) throws ReflectiveOperationException;
  }

  private static Object make(Class<?> record, Components components) {
    try {
      List<Object> values = new ArrayList<>();
      for (RecordComponent component : record.getRecordComponents()) {
        values.add(components.valueOf(component));
      }
      return record.getConstructors()[0].newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot build a " + record.getName(), e);
    }
  }
}
