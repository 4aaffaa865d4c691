package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Adapter;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Pair;
import dev.unbound.Patterns;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.Terms;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rebuilds any term with other texts for its binders. */
final class Respelling {
  private static final ClassValue<Map<Class<?>, Adapter<Object>>> ADAPTERS =
      new ClassValue<>() {
        @Override
        protected Map<Class<?>, Adapter<Object>> computeValue(Class<?> record) {
          return Reflection.adapters(record);
        }
      };

  private static final Set<Class<?>> COMBINATORS =
      Set.of(
          Embed.class,
          Ignore.class,
          Pair.class,
          Rebind.class,
          Rec.class,
          Shift.class,
          Telescope.class);

  private final Function<Name<?>, String> spelling;

  /** Those of the records met so far. */
  private final Map<Class<?>, Adapter<Object>> adapters = new LinkedHashMap<>();

  private Respelling(Function<Name<?>, String> spelling) {
    this.spelling = spelling;
  }

  /** Asks for a text once for each binder, the outer ones first. */
  static <T> T apply(T term, Function<Name<?>, String> spelling) {
    return Casts.restore(new Respelling(spelling).visit(requireNonNull(term, "term")));
  }

  /** The texts of the binders, the outer ones first. */
  static List<String> binderTexts(Object term) {
    List<String> texts = new ArrayList<>();
    Object unused =
        apply(
            term,
            binder -> {
              texts.add(binder.text());
              return binder.text();
            });
    return texts;
  }

  /** Each text of a free name or a binder, once. */
  static List<String> texts(Object term) {
    return Stream.concat(Terms.freeNames(term).stream().map(Name::text), binderTexts(term).stream())
        .distinct()
        .toList();
  }

  private Object visit(Object value) {
    if (value instanceof Bind<?, ?> bind) {
      Opened<?, ?> opened = open(bind);
      return Bind.of(visit(opened.pattern()), visit(opened.body()));
    }
    if (value instanceof TRec<?> recursive) {
      Rec<?> pattern = open(Bind.of(new Rec<>(recursive.unbind()), "")).pattern();
      return TRec.of(visit(requireNonNull(pattern.pattern())));
    }
    if (value instanceof SetBind<?, ?> set) {
      return visitSet(set);
    }
    Class<?> type = value.getClass();
    if (type.isRecord() && (COMBINATORS.contains(type) || Reflection.isSyntax(type))) {
      return visitRecord(value);
    }
    Adapter<Object> adapter = adapterFor(type);
    List<?> children = adapter != null ? adapter.children(value) : Containers.elements(value);
    if (children == null) {
      return value;
    }
    List<@Nullable Object> visited = new ArrayList<>();
    children.forEach(child -> visited.add(child == null ? null : visit(child)));
    if (isSame(children, visited)) {
      return value;
    }
    return adapter != null ? adapter.rebuild(value, visited) : Containers.rebuild(value, visited);
  }

  /** The adapter for the nearest supertype that has one. */
  private @Nullable Adapter<Object> adapterFor(Class<?> type) {
    return adapters.keySet().stream()
        .filter(adapted -> adapted.isAssignableFrom(type))
        .reduce((a, b) -> a.isAssignableFrom(b) ? b : a)
        .map(adapters::get)
        .orElse(null);
  }

  private Object visitSet(SetBind<?, ?> set) {
    Opened<? extends List<? extends Name<?>>, ?> given = set.unbind();
    Opened<? extends List<? extends Name<?>>, ?> opened =
        open(Bind.of(given.pattern(), given.body()));
    Object body = visit(opened.body());
    return set.equals(SetBind.<Name<?>, Object>of(given.pattern(), given.body()))
        ? SetBind.<Name<?>, Object>of(opened.pattern(), body)
        : SetBind.<Name<?>, Object>keepingUnused(opened.pattern(), body);
  }

  private Object visitRecord(Object record) {
    adapters.putAll(ADAPTERS.get(record.getClass()));
    List<@Nullable Object> before = new ArrayList<>();
    List<@Nullable Object> after = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object part = Reflection.read(component, record);
      before.add(part);
      after.add(part == null || Reflection.isOpaque(component) ? part : visit(part));
    }
    return isSame(before, after) ? record : Reflection.constructor(record.getClass()).apply(after);
  }

  private static boolean isSame(List<?> before, List<?> after) {
    return IntStream.range(0, before.size()).allMatch(i -> before.get(i) == after.get(i));
  }

  private <P, T> Opened<P, T> open(Bind<P, T> bind) {
    return bind.unbindAs(
        Patterns.binders(bind.unbind().pattern()).stream()
            .<Name<?>>map(binder -> Name.fresh(binder.sort(), spelling.apply(binder)))
            .toList());
  }
}
