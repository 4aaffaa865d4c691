package dev.unbound.jackson;

import com.google.common.base.Suppliers;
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
import dev.unbound.jackson.Composite.Role;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The forms of the library's own binders and records. */
final class Combinators {
  private final Schema schema;
  private final Ground type;

  private Combinators(Schema schema, Ground type) {
    this.schema = schema;
    this.type = type;
  }

  static Composite of(Schema schema, Ground type) {
    return new Combinators(schema, type).form();
  }

  private Composite form() {
    Class<?> raw = type.raw;
    if (raw == Bind.class) {
      return binder(
          Role.BIND,
          List.of(Format.PATTERN, Format.BODY),
          parts -> Bind.of(present(parts[0], "pattern"), present(parts[1], "body")));
    } else if (raw == TRec.class) {
      return binder(
          Role.TREC, List.of(Format.PATTERN), parts -> TRec.of(present(parts[0], "pattern")));
    } else if (raw == SetBind.class) {
      return setBinder();
    } else if (raw == Pair.class) {
      return pair();
    } else if (raw == Embed.class) {
      return record(Role.EMBED, parts -> new Embed<@Nullable Object>(parts[0]));
    } else if (raw == Ignore.class) {
      return record(Role.IGNORE, parts -> new Ignore<@Nullable Object>(parts[0]));
    } else if (raw == Shift.class) {
      return record(Role.HOLDER, parts -> new Shift<@Nullable Object>(parts[0]));
    } else if (raw == Rec.class) {
      return record(Role.HOLDER, parts -> new Rec<@Nullable Object>(parts[0]));
    } else if (raw == Rebind.class) {
      return record(
          Role.HOLDER, parts -> new Rebind<@Nullable Object, @Nullable Object>(parts[0], parts[1]));
    } else if (raw == Telescope.class) {
      return record(Role.HOLDER, parts -> new Telescope<>(elements(parts[0], "entries")));
    } else if (raw == Alt.class) {
      return record(Role.HOLDER, parts -> new Alt<>(elements(parts[0], "alternatives")));
    }
    throw new AssertionError(raw);
  }

  private static Object present(@Nullable Object part, String what) {
    if (part == null) {
      throw new Refusal("Found null for the " + what + ".");
    }
    return part;
  }

  private static List<Object> elements(@Nullable Object list, String what) {
    return ((List<?>) present(list, what)).stream().map(element -> present(element, what)).toList();
  }

  private Form argument(int index) {
    return schema.form(type.arguments.get(index));
  }

  private Composite binder(
      Role role, List<String> keys, Function<@Nullable Object[], Object> make) {
    return Composite.object(
        role, type, keys, this::argument, i -> false, (parts, reading) -> make.apply(parts));
  }

  private Composite setBinder() {
    // The wildcard of SetBind<?, T> is some kind of name.
    Ground declared = type.arguments.get(0);
    Ground name = declared.raw == Name.class ? declared : schema.grounds.of(Name.class, List.of());
    return Composite.object(
        Role.SET_BIND,
        type,
        List.of(Format.NAMES, Format.KEEPS_UNUSED, Format.BODY),
        i ->
            switch (i) {
              case 0 -> schema.form(schema.grounds.of(List.class, List.of(name)));
              case 1 -> new Form.Word(Tape.Kind.BOOLEAN, "true or false");
              default -> argument(1);
            },
        i -> false,
        (parts, reading) -> {
          List<Name<?>> names = names(parts[0]);
          Object body = present(parts[2], "body");
          return Boolean.TRUE.equals(parts[1])
              ? SetBind.keepingUnused(names, body)
              : SetBind.of(names, body);
        });
  }

  static List<Name<?>> names(@Nullable Object list) {
    return elements(list, "names").stream().<Name<?>>map(name -> (Name<?>) name).toList();
  }

  private Composite pair() {
    Supplier<Form> first = Suppliers.memoize(() -> argument(0));
    Supplier<Form> second = Suppliers.memoize(() -> argument(1));
    return Composite.array(
        Role.HOLDER,
        type,
        i -> (i == 0 ? first : second).get(),
        (parts, reading) -> {
          if (parts.length != 2) {
            throw new Refusal("Expected the two parts of a pair, but found " + parts.length + ".");
          }
          return new Pair<@Nullable Object, @Nullable Object>(parts[0], parts[1]);
        });
  }

  private Composite record(Role role, Function<@Nullable Object[], Object> make) {
    List<RecordComponent> components = List.of(type.raw.getRecordComponents());
    return Composite.object(
        role,
        type,
        components.stream().map(RecordComponent::getName).toList(),
        i -> schema.form(schema.grounds.in(type, components.get(i).getGenericType())),
        i -> false,
        (parts, reading) -> make.apply(parts));
  }
}
