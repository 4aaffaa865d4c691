package dev.unbound.examples.ml;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.SetBind;
import dev.unbound.examples.common.Level;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.ml.Type.Applied;
import dev.unbound.examples.ml.Type.TypeVar;
import java.util.List;

/** Writes types as ML does, as in {@code ('a -> 'b) -> 'a list -> 'b list * int}. */
final class TypePrinter {
  private static final int LETTERS = 26;

  private final NameScope names;

  /** For the types of one message, which must agree on how each variable is spelled. */
  TypePrinter(Type... types) {
    // Every variable is called a, so all but the first are renamed: b, c, ..., z, a1, b1, ...
    names =
        NameScope.of(List.of(types))
            .renamingWith(
                (text, n) ->
                    Character.toString('a' + n % LETTERS) + (n < LETTERS ? "" : n / LETTERS));
  }

  static String print(SetBind<Name<Type>, Type> scheme) {
    Type type = scheme.unbind().body();
    return new TypePrinter(type).print(type);
  }

  String print(Type type) {
    Output out = new Output();
    write(type, Level.OPEN, out);
    return out.toString();
  }

  private void write(Type type, Level place, Output out) {
    if (!(type instanceof Applied applied)) {
      out.append('\'').append(names.spell(((TypeVar) type).name()));
      return;
    }
    List<Type> arguments = applied.arguments();
    switch (applied.constructor()) {
      case INT -> out.append("int");
      case BOOL -> out.append("bool");
      case LIST -> {
        write(arguments.get(0), Level.ATOM, out);
        out.append(" list");
      }
      case TUPLE ->
          out.form(
              arguments.isEmpty() ? Level.ATOM : Level.PRODUCT,
              place,
              () ->
                  out.join(
                      arguments.isEmpty() ? "unit" : "",
                      arguments,
                      " * ",
                      "",
                      part -> write(part, Level.ATOM, out)));
      case FUNCTION ->
          out.form(
              Level.OPEN,
              place,
              () -> {
                write(arguments.get(0), Level.PRODUCT, out);
                write(arguments.get(1), Level.OPEN, out.append(" -> "));
              });
    }
  }
}
