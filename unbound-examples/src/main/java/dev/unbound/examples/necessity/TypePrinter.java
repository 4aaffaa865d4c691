package dev.unbound.examples.necessity;

import static java.util.stream.Collectors.joining;

import dev.unbound.Name;
import dev.unbound.NameScope;
import dev.unbound.NameScope.Entered;
import dev.unbound.examples.common.Output;
import java.util.List;
import java.util.Locale;

/** Writes types and supports in syntax that {@link TypeParser} reads back. */
final class TypePrinter {
  private final Output out;

  TypePrinter(Output out) {
    this.out = out;
  }

  static String print(Type type) {
    return print(type, Printer.namesOf(type));
  }

  static String print(Type type, NameScope names) {
    Output out = Output.bounded();
    new TypePrinter(out).write(type, names);
    return out.toString();
  }

  static String print(Support support, NameScope names) {
    return support.members().stream().map(names::spell).collect(joining(", ", "[", "]"));
  }

  /** As {@code " # X, Y"}, or nothing. */
  static String avoiding(List<Name<Symbol>> avoided, NameScope names) {
    return avoided.isEmpty()
        ? ""
        : avoided.stream().map(names::spell).collect(joining(", ", " # ", ""));
  }

  void write(Type type, NameScope names) {
    if (type instanceof Type.Base base) {
      out.append(base.name().toLowerCase(Locale.ROOT));
    } else if (type instanceof Type.Arrow arrow) {
      Type parameter = arrow.parameter();
      write(parameter, !(isOperand(parameter) || parameter instanceof Type.Product), names);
      out.append(" -> ");
      write(arrow.result(), names);
    } else if (type instanceof Type.Product product) {
      write(product.first(), !isOperand(product.first()), names);
      out.append(" * ");
      write(product.second(), !isOperand(product.second()), names);
    } else if (type instanceof Type.Code code) {
      out.append("box ");
      write(code.content(), !(code.content() instanceof Type.Base), names);
      out.append(code.support().members().isEmpty() ? "" : print(code.support(), names));
    } else if (type instanceof Type.Fresh fresh) {
      Entered<Name<Symbol>, Type> opened = names.open(fresh.scope());
      out.append("fresh ").append(opened.scope().spell(opened.pattern()));
      writeAnnotation(fresh.nameType(), ". ", names);
      write(opened.body(), opened.scope());
    } else if (type instanceof Type.Forall forall) {
      Entered<Name<Support>, Type> opened = names.open(forall.scope());
      out.append("forall ").append(opened.scope().spell(opened.pattern()));
      out.append(avoiding(forall.avoided(), names)).append(". ");
      write(opened.body(), opened.scope());
    }
  }

  void writeAnnotation(Type type, String end, NameScope names) {
    out.append(':');
    write(type, type instanceof Type.Forall || type instanceof Type.Fresh, names);
    out.append(end);
  }

  private void write(Type type, boolean enclosed, NameScope names) {
    out.parenthesisedIf(enclosed, () -> write(type, names));
  }

  private static boolean isOperand(Type type) {
    return type instanceof Type.Base || type instanceof Type.Code;
  }
}
