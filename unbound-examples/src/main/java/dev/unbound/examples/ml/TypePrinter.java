package dev.unbound.examples.ml;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.SetBind;
import dev.unbound.examples.common.Output;
import dev.unbound.examples.ml.Type.Applied;
import dev.unbound.examples.ml.Type.TypeVar;
import java.util.List;

/** Writes types as ML does, as in {@code ('a -> 'b) -> 'a list -> 'b list * int}. */
final class TypePrinter {
  private static final int LETTERS = 26;

  // From the loosest to the tightest.
  private static final int FUNCTION = 0;
  private static final int TUPLE = 1;
  private static final int ATOM = 2;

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
    write(type, FUNCTION, out);
    return out.toString();
  }

  private void write(Type type, int loosest, Output out) {
    if (!(type instanceof Applied applied)) {
      out.append('\'').append(names.spell(((TypeVar) type).name()));
      return;
    }
    List<Type> arguments = applied.arguments();
    switch (applied.constructor()) {
      case INT -> out.append("int");
      case BOOL -> out.append("bool");
      case LIST -> {
        write(arguments.get(0), ATOM, out);
        out.append(" list");
      }
      case TUPLE -> {
        if (arguments.isEmpty()) {
          out.append("unit");
        } else {
          out.parenthesisedIf(
              loosest > TUPLE,
              () -> out.join("", arguments, " * ", "", part -> write(part, ATOM, out)));
        }
      }
      case FUNCTION ->
          out.parenthesisedIf(
              loosest > FUNCTION,
              () -> {
                write(arguments.get(0), TUPLE, out);
                write(arguments.get(1), FUNCTION, out.append(" -> "));
              });
    }
  }
}
