package dev.unbound.examples.necessity;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import java.util.List;
import java.util.stream.Stream;

/** The checks and messages that terms and patterns share. */
final class TypeErrors {
  private TypeErrors() {}

  static void requireSubtype(Type found, Type expected, Ignore<Position> at) {
    if (!Subtyping.isSubtype(found, expected)) {
      throw about(at, "expected type %s, found type %s", expected, found);
    }
  }

  static void requireSimple(Type type, String what, Ignore<Position> at) {
    if (!type.isSimple()) {
      throw about(at, what + " must have a type made of int, bool, unit and ->, not %s", type);
    }
  }

  /** A fault whose message shows types and names, spelled so that no two names look alike. */
  static ProgramException about(Ignore<Position> at, String format, Object... parts) {
    NameScope names = Printer.namesOf(List.of(parts));
    Stream<String> texts =
        Stream.of(parts)
            .map(
                part ->
                    part instanceof Type type
                        ? TypePrinter.print(type, names)
                        : names.spell((Name<?>) part));
    return new ProgramException(at.value(), format.formatted(texts.toArray()));
  }
}
