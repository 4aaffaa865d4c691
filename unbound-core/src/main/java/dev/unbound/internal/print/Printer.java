package dev.unbound.internal.print;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Rec;
import dev.unbound.SetBind;
import dev.unbound.TRec;
import dev.unbound.hooks.Case;
import dev.unbound.internal.Casts;
import dev.unbound.internal.binder.Binders;
import dev.unbound.internal.binder.Closure;
import dev.unbound.internal.binder.Opener;
import dev.unbound.internal.name.Names;
import dev.unbound.internal.ops.Comparison;
import dev.unbound.internal.ops.SetBinders;
import dev.unbound.internal.shape.AdaptedShape;
import dev.unbound.internal.shape.Fields;
import dev.unbound.internal.shape.RecordShape;
import dev.unbound.internal.shape.Shape;
import dev.unbound.internal.shape.Shapes;
import dev.unbound.internal.shape.Shells;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints any term in the style of a record's {@code toString}, on an explicit stack. */
public final class Printer {
  /** A value to print, with the spellings that are taken where it stands. */
  private record Item(@Nullable Object value, Speller scope) {}

  private record Entered(Object pattern, Object body, Speller scope) {}

  private final StringBuilder out = new StringBuilder();

  /** Items and strings, the next on top. */
  private final Deque<Object> pending = new ArrayDeque<>();

  /** What several free names, of different sorts, print as. */
  private final Set<String> ambiguous = new HashSet<>();

  private Printer() {}

  public static String print(Object term) {
    Printer printer = new Printer();
    Spellings found = Spellings.in(term);
    Set<String> seen = new HashSet<>();
    found.names().stream()
        .map(Name::toString)
        .filter(text -> !seen.add(text))
        .forEach(printer.ambiguous::add);
    printer.pending.push(new Item(term, Speller.of(found)));
    while (!printer.pending.isEmpty()) {
      Object next = printer.pending.pop();
      if (next instanceof Item item) {
        printer.print(item.value, item.scope);
      } else {
        printer.out.append(next);
      }
    }
    return printer.out.toString();
  }

  private void print(@Nullable Object value, Speller scope) {
    Shape shape = Shapes.lenient(value);
    if (value instanceof Name<?> name) {
      out.append(name);
      if (ambiguous.contains(name.toString())) {
        out.append(':').append(name.sort().getSimpleName());
      }
    } else if (value instanceof Bind<?, ?> bind) {
      Entered in = open(bind, scope);
      push("<", new Item(in.pattern(), in.scope()), ">", new Item(in.body(), in.scope()));
    } else if (value instanceof SetBind<?, ?> set) {
      out.append("SetBind");
      print(SetBinders.ordered(set), scope);
    } else if (value instanceof TRec<?> recursive) {
      Entered in = open(Shells.bind(recursive), scope);
      push("TRec<", new Item(((Rec<?>) in.pattern()).pattern(), in.scope()), ">");
    } else if (value instanceof Ignore<?> ignore) {
      push("Ignore[value=", new Item(ignore.value(), scope), "]");
    } else if (value == null || shape.kind == Shape.Kind.LEAF) {
      out.append(LeafText.of(value));
    } else if (shape instanceof RecordShape record && record.ownToString) {
      out.append(value);
    } else {
      printParts(value, shape, scope);
    }
  }

  /** Opens with plain names that are spelled apart, so a record's own method prints them well. */
  private static Entered open(Bind<?, ?> bind, Speller outer) {
    Closure closure = Binders.closure(bind);
    Name<?>[] names = Names.freshen(closure.template.binders);
    Speller scope = outer.enter(List.of(names));
    Arrays.setAll(
        names, i -> Name.of(Casts.<Class<Object>>restore(names[i].sort()), scope.spell(names[i])));
    Opener opener = new Opener(closure, names);
    return new Entered(opener.pattern(), opener.body(), scope);
  }

  private void printParts(Object node, Shape shape, Speller scope) {
    @Nullable Object[] parts = shape.parts(node);
    boolean unordered = shape.kind == Shape.Kind.UNORDERED;
    if (unordered) {
      parts =
          IntStream.of(Comparison.arrange(new Shape.Unordered(shape, parts)))
              .mapToObj(Arrays.asList(parts)::get)
              .toArray();
    }
    boolean named =
        shape.family.isRecord()
            && shape.kind != Shape.Kind.TELESCOPE
            && shape.kind != Shape.Kind.ALT
            && !(shape instanceof AdaptedShape);
    List<RecordComponent> components = named ? COMPONENTS.get(shape.family) : List.of();
    if (shape.family != List.class && shape.family != Set.class && shape.family != Map.class) {
      out.append(shape.family.getSimpleName());
    }
    Object label = shape.label(node);
    out.append(label == null ? "" : "(" + LeafText.of(label) + ")").append(unordered ? '{' : '[');
    pending.push(unordered ? "}" : "]");
    for (int i = parts.length - 1; i >= 0; i--) {
      if (shape.family == Map.class && parts[i] instanceof Pair<?, ?> entry) {
        Object key =
            entry.first() instanceof String text
                ? LeafText.ofKey(text)
                : new Item(entry.first(), scope);
        push(key, "=", new Item(entry.second(), scope));
      } else {
        push(shape.role(i) == Case.LEAF ? LeafText.of(parts[i]) : new Item(parts[i], scope));
      }
      // A shrinker may have left some components out, and then none can be matched to its part.
      String name = components.size() == parts.length ? components.get(i).getName() + "=" : "";
      push(i > 0 ? ", " : "", name);
    }
  }

  private void push(Object... inOrder) {
    for (int i = inOrder.length - 1; i >= 0; i--) {
      pending.push(inOrder[i]);
    }
  }

  private static final ClassValue<List<RecordComponent>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> record) {
          return Fields.componentsOf(record);
        }
      };
}
