package dev.unbound.jqwik;

import static java.util.Objects.requireNonNull;

import dev.unbound.Adapter;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.NoBody;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rebuilds any term with other texts for its binders. */
final class Respelling {
  /** How to take a syntax record or a combinator apart, and put it together. */
  private record Access(
      List<RecordComponent> components,
      List<Boolean> opaque,
      Function<List<?>, Object> constructor,
      Map<Class<?>, Adapter<Object>> adapters) {}

  private static final ClassValue<Optional<Access>> RECORDS =
      new ClassValue<>() {
        @Override
        protected Optional<Access> computeValue(Class<?> type) {
          if (!type.isRecord() || !(COMBINATORS.contains(type) || Reflection.isSyntax(type))) {
            return Optional.empty();
          }
          List<RecordComponent> components = List.of(type.getRecordComponents());
          return Optional.of(
              new Access(
                  components,
                  components.stream().map(Reflection::isOpaque).toList(),
                  Reflection.constructor(type),
                  Reflection.adapters(type)));
        }
      };

  /** Whether the library has an adapter for a class: it visits no other that is not syntax. */
  private static final ClassValue<Boolean> ADAPTED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return !Enum.class.isAssignableFrom(type)
                && Terms.subterms(type, List.of()).count() == 0;
          } catch (IllegalArgumentException neither) {
            return false;
          }
        }
      };

  private static final Set<Class<?>> COMBINATORS =
      Set.of(
          Alt.class,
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
      Rec<?> pattern = open(Bind.of(new Rec<>(recursive.unbind()), NoBody.NONE)).pattern();
      return TRec.of(visit(requireNonNull(pattern.pattern())));
    }
    if (value instanceof SetBind<?, ?> set) {
      return visitSet(set);
    }
    Optional<Access> access = RECORDS.get(value.getClass());
    return access.isPresent() ? visitRecord(value, access.get()) : visitContainer(value);
  }

  private Object visitContainer(Object value) {
    Adapter<Object> adapter = ADAPTED.get(value.getClass()) ? adapterFor(value.getClass()) : null;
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
  private Adapter<Object> adapterFor(Class<?> type) {
    return adapters.keySet().stream()
        .filter(adapted -> adapted.isAssignableFrom(type))
        .reduce((a, b) -> a.isAssignableFrom(b) ? b : a)
        .map(adapters::get)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Cannot find the Adapter for %s, so its binders cannot be respelled. Put the value in a @Syntax record that lists the adapter."
                        .formatted(type.getName())));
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

  private Object visitRecord(Object record, Access access) {
    adapters.putAll(access.adapters);
    List<@Nullable Object> before = new ArrayList<>();
    List<@Nullable Object> after = new ArrayList<>();
    for (int i = 0; i < access.components.size(); i++) {
      Object part = Reflection.read(access.components.get(i), record);
      before.add(part);
      after.add(part == null || access.opaque.get(i) ? part : visit(part));
    }
    return isSame(before, after) ? record : access.constructor.apply(after);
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
