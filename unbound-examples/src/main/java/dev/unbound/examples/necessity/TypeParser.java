package dev.unbound.examples.necessity;

import dev.unbound.Name;
import dev.unbound.examples.common.Scope;
import dev.unbound.examples.common.Tokens;
import java.util.List;
import java.util.Locale;

/**
 * Reads types and supports.
 *
 * <pre>
 * type = "forall" name avoided? "." type | "fresh" name ":" type "." type | product ("->" type)?
 * product = operand ("*" product)?
 * operand = "int" | "bool" | "unit" | "(" type ")" | "box" operand support?
 * support = "[" (name ("," name)*)? "]"
 * avoided = "#" name ("," name)*
 * </pre>
 */
final class TypeParser {
  private final Tokens tokens;
  private final Scope scope;

  TypeParser(Tokens tokens, Scope scope) {
    this.tokens = tokens;
    this.scope = scope;
  }

  Type type() {
    return tokens.nested(this::quantified);
  }

  /** A colon and a type, and then the token that ends the binder. */
  Type annotation(String end) {
    if (!tokens.accept(":")) {
      throw tokens.expected("':' and a type");
    }
    Type type = type();
    tokens.expect(end);
    return type;
  }

  Support support() {
    return tokens.between(
        "[",
        () -> Support.of(tokens.at("]") ? List.of() : tokens.separated(",", this::member)),
        "]");
  }

  /** The names that a support variable avoids, and the dot after them. */
  List<Name<Symbol>> avoided() {
    List<Name<Symbol>> names =
        tokens.accept("#") ? tokens.separated(",", () -> scope.use(Symbol.class)) : List.of();
    tokens.expect(".");
    return names;
  }

  private Name<?> member() {
    return scope.at(Support.class) ? scope.use(Support.class) : scope.use(Symbol.class);
  }

  private Type quantified() {
    if (tokens.accept("forall")) {
      Name<Support> variable = tokens.name(Support.class);
      return new Type.Forall(avoided(), scope.bind(variable, this::type));
    }
    if (tokens.accept("fresh")) {
      Name<Symbol> name = tokens.name(Symbol.class);
      return new Type.Fresh(annotation("."), scope.bind(name, this::type));
    }
    Type left = product();
    return tokens.accept("->") ? new Type.Arrow(left, type()) : left;
  }

  private Type product() {
    Type first = operand();
    return tokens.accept("*") ? new Type.Product(first, tokens.nested(this::product)) : first;
  }

  private Type operand() {
    if (tokens.at("int", "bool", "unit")) {
      return Type.Base.valueOf(tokens.next().text().toUpperCase(Locale.ROOT));
    }
    if (tokens.accept("box")) {
      Type content = tokens.nested(this::operand);
      return new Type.Code(content, tokens.at("[") ? support() : Support.empty());
    }
    if (tokens.at("(")) {
      return tokens.between("(", this::type, ")");
    }
    throw tokens.expected("a type");
  }
}
