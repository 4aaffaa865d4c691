package dev.unbound.jqwik;

import com.google.common.primitives.Primitives;
import dev.unbound.Alt;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rebind;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.Shift;
import dev.unbound.TRec;
import dev.unbound.Telescope;
import dev.unbound.jqwik.Form.Kind;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.CannotFindArbitraryException;
import org.jspecify.annotations.Nullable;

/** Reads the forms of a type, and of all that it reaches, from their declarations. */
final class FormReader {
  /** A type that recurs at ever larger arguments is cut off when they nest this deep. */
  private static final int DEEPEST_TYPE = 6;

  private static final Set<Class<?>> PATTERNS_ONLY =
      Set.of(Alt.class, Embed.class, Rebind.class, Rec.class, Shift.class, Telescope.class);

  private record Key(Ground type, boolean inPattern, boolean isCase) {}

  /** By id. */
  final List<Form> forms = new ArrayList<>();

  private final Options options;
  private final Generators generators;
  private final Map<Key, Form> known = new HashMap<>();

  FormReader(Options options, Generators generators) {
    this.options = options;
    this.generators = generators;
  }

  /** {@code place} says, for an error, where the type was met. */
  Form read(Ground type, boolean inPattern, String place) {
    Key key = new Key(type, inPattern, false);
    Form form = known.get(key);
    if (form == null) {
      form = readNew(type, inPattern, place);
      known.put(key, form);
    }
    return form;
  }

  private Form readNew(Ground type, boolean inPattern, String place) {
    Class<?> raw = type.erased();
    Arbitrary<?> given = options.leaves().get(Primitives.wrap(raw));
    Options.Container container = options.containers().get(raw);
    if (given != null) {
      return leaf(type, inPattern, given, true, place);
    } else if (container != null) {
      return adapted(type, container, inPattern, place);
    } else if (raw == Name.class) {
      return add(inPattern ? Kind.BINDER : Kind.USE, type, inPattern);
    } else if (Reflection.isSyntax(raw)) {
      Form choice = add(Kind.CHOICE, type, inPattern);
      known.put(new Key(type, inPattern, false), choice);
      if (type.depth() <= DEEPEST_TYPE) {
        addCases(choice, type, 1);
      }
      return choice;
    }
    Form form = combinator(type, inPattern, place);
    form = form != null ? form : collection(type, inPattern, place);
    return form != null ? form : defaultLeaf(type, inPattern, place);
  }

  private void addCases(Form choice, Ground type, int inheritedWeight) {
    Class<?> raw = type.raw();
    int weight = options.weights().getOrDefault(raw, inheritedWeight);
    if (raw.isInterface() && !options.leaves().containsKey(raw)) {
      // Compilers list the permitted types in any order, and a seed must mean one thing.
      Stream.of(raw.getPermittedSubclasses())
          .sorted(Comparator.comparing(Class::getName))
          .forEach(sub -> type.narrow(sub).ifPresent(t -> addCases(choice, t, weight)));
    } else if (weight > 0 && !(raw.isEnum() && raw.getEnumConstants().length == 0)) {
      Form node = node(type, choice.inPattern);
      if (!choice.parts.contains(node)) {
        choice.parts.add(node);
        choice.weights.add(weight);
      }
    }
  }

  private Form node(Ground type, boolean inPattern) {
    Key key = new Key(type, inPattern, true);
    Form node = known.get(key);
    if (node != null) {
      return node;
    }
    node = add(Kind.NODE, type, inPattern);
    known.put(key, node);
    Class<?> raw = type.raw();
    node.constraint = options.constraintOn(raw);
    node.scopedConstraint = options.scopedConstraintOn(raw);
    Arbitrary<?> given = options.leaves().get(raw);
    if (given != null) {
      node.parts.add(leaf(type, inPattern, given, true, "the case itself"));
    } else if (raw.isEnum()) {
      node.parts.add(
          leaf(
              type,
              inPattern,
              Arbitraries.of(List.of(raw.getEnumConstants())),
              false,
              "the case itself"));
    } else {
      node.maker = Reflection.constructor(raw);
      for (RecordComponent component : raw.getRecordComponents()) {
        node.parts.add(component(type, component, inPattern));
      }
    }
    return node;
  }

  private Form component(Ground owner, RecordComponent component, boolean inPattern) {
    Ground type = owner.resolve(component.getGenericType());
    String place = owner.raw().getSimpleName() + "." + component.getName();
    boolean opaque = Reflection.isOpaque(component);
    Arbitrary<?> given =
        options.leaves().get(new Options.Component(owner.raw(), component.getName()));
    if (given == null && opaque) {
      given = options.leaves().get(Primitives.wrap(type.erased()));
    }
    if (given != null) {
      return leaf(type, inPattern, given, !opaque, place);
    }
    return opaque ? defaultLeaf(type, inPattern, place) : read(type, inPattern, place);
  }

  private @Nullable Form combinator(Ground type, boolean inPattern, String place) {
    Class<?> raw = type.raw();
    Ground first = type.argument(0);
    if (PATTERNS_ONLY.contains(raw) && !inPattern) {
      throw new IllegalArgumentException(
          "Cannot generate the %s in %s as a term: it is a pattern. Ask for a Bind that has the pattern."
              .formatted(type, place));
    }
    Form form;
    if (raw == Bind.class) {
      form = add(Kind.BIND, type, false);
      form.maker = values -> Bind.of(values.get(0), values.get(1));
      form.parts.add(read(first, true, place));
      form.parts.add(read(type.argument(1), false, place));
    } else if (raw == SetBind.class) {
      form = add(Kind.BIND, type, false);
      form.maker = values -> SetBind.of(Casts.<List<Name<?>>>restore(values.get(0)), values.get(1));
      Ground name = first.equals(Ground.ANY) ? Ground.of(Name.class) : first;
      form.parts.add(read(Ground.of(List.class, name), true, place));
      form.parts.add(read(type.argument(1), false, place));
    } else if (raw == TRec.class) {
      form = add(Kind.BIND, type, false);
      form.maker = values -> TRec.of(((Rec<?>) values.get(0)).pattern());
      form.parts.add(read(Ground.of(Rec.class, first), true, place));
    } else if (raw == Telescope.class) {
      form = add(Kind.TELESCOPE, type, true);
      form.maker = values -> new Telescope<>(values);
      form.parts.add(read(first, true, place));
    } else if (raw == Alt.class) {
      form = add(Kind.ALT, type, true);
      form.maker = values -> new Alt<>(values);
      form.parts.add(read(first, true, place));
    } else if (raw == Embed.class || raw == Ignore.class) {
      form = add(inPattern ? Kind.EMBED : Kind.GROUP, type, inPattern);
      form.maker = Reflection.constructor(raw);
      form.parts.add(read(first, false, place));
    } else if (raw == Pair.class || PATTERNS_ONLY.contains(raw)) {
      Map<Class<?>, Kind> kinds =
          Map.of(Rebind.class, Kind.REBIND, Rec.class, Kind.REC, Shift.class, Kind.SHIFT);
      form = add(kinds.getOrDefault(raw, Kind.GROUP), type, inPattern);
      form.maker = Reflection.constructor(raw);
      for (int i = 0; i < raw.getTypeParameters().length; i++) {
        form.parts.add(read(type.argument(i), inPattern, place));
      }
    } else {
      return null;
    }
    return form;
  }

  private @Nullable Form collection(Ground type, boolean inPattern, String place) {
    Function<List<?>, ?> maker = Containers.maker(type.raw());
    if (maker == null) {
      return null;
    }
    Form form = sequence(type, elementOf(type), inPattern, place);
    form.maker = maker;
    form.maxLength = type.raw() == Optional.class ? 1 : Integer.MAX_VALUE;
    return form;
  }

  private Form adapted(Ground type, Options.Container how, boolean inPattern, String place) {
    Class<?> element = how.element();
    Form elements =
        sequence(type, element == null ? elementOf(type) : Ground.of(element), inPattern, place);
    elements.maker = List::copyOf;
    Form form = add(Kind.GROUP, type, inPattern);
    form.parts.add(leaf(Ground.ANY, inPattern, how.labels(), false, "the label of " + place));
    form.parts.add(elements);
    form.isAdapted = true;
    form.maker = values -> how.make(values.get(0), (List<?>) values.get(1));
    return form;
  }

  private static Ground elementOf(Ground type) {
    return type.raw().getTypeParameters().length == 2
        ? Ground.of(Pair.class, type.argument(0), type.argument(1))
        : type.argument(0);
  }

  private Form sequence(Ground type, Ground element, boolean inPattern, String place) {
    Form form = add(Kind.SEQUENCE, type, inPattern);
    form.parts.add(read(element, inPattern, place));
    if (Set.class.isAssignableFrom(type.raw())) {
      form.key = value -> value;
    } else if (Map.class.isAssignableFrom(type.raw()) && element.raw() == Pair.class) {
      form.key = entry -> Optional.ofNullable(((Pair<?, ?>) entry).first());
    }
    return form;
  }

  private Form defaultLeaf(Ground type, boolean inPattern, String place) {
    // jqwik would fill an Object with anything at all, and a collection of syntax out of scope.
    if (type.isVague() || mentionsNames(type)) {
      throw noArbitrary(type, place, null);
    }
    try {
      return leaf(type, inPattern, Arbitraries.defaultFor(type.usage()), false, place);
    } catch (CannotFindArbitraryException e) {
      throw noArbitrary(type, place, e);
    }
  }

  private static boolean mentionsNames(Ground type) {
    return type.raw() == Name.class
        || (Reflection.isSyntax(type.raw()) && !type.raw().isEnum())
        || type.arguments().stream().anyMatch(FormReader::mentionsNames);
  }

  private static IllegalArgumentException noArbitrary(
      Ground type, String place, @Nullable Throwable cause) {
    String name = type.erased().getSimpleName();
    return new IllegalArgumentException(
        "There is no arbitrary for the %s in %s. Give one with withLeaf(%s.class, ...), or, if it has an Adapter, say how to build it with withContainer(%s.class, ...).%s"
            .formatted(
                type,
                place,
                name,
                name,
                type.equals(Ground.ANY)
                    ? " To give a generic type its arguments, use SyntaxArbitraries.of(TypeUsage)."
                    : ""),
        cause);
  }

  private Form leaf(
      Ground type, boolean inPattern, Arbitrary<?> values, boolean suspect, String place) {
    Form form = add(Kind.LEAF, type, inPattern);
    form.source = new Leaf(values, generators.of(values), suspect, place);
    return form;
  }

  private Form add(Kind kind, Ground type, boolean inPattern) {
    Form form = new Form(forms.size(), kind, type, inPattern);
    forms.add(form);
    return form;
  }
}
