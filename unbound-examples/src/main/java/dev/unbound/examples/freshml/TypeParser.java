package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.examples.common.Binders;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Token;
import dev.unbound.examples.common.Tokens;
import dev.unbound.examples.common.Type;
import dev.unbound.examples.freshml.Program.Datatype;
import dev.unbound.examples.freshml.Program.Variant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads datatype declarations.
 *
 * <pre>
 * datatype = ['a | ( 'a,+ )] word = variant {| variant}
 * variant  = word [of type]
 * type     = factor {* factor} [-&gt; type]
 * factor   = &lt; name &gt; factor | ('a | word | ( type,+ )) {word}
 * </pre>
 */
final class TypeParser {
  private final Tokens tokens;
  private final Set<String> constructors;
  private List<Name<Type>> parameters = List.of();

  /** Adds the constructors that it reads to the given set. */
  TypeParser(Tokens tokens, Set<String> constructors) {
    this.tokens = tokens;
    this.constructors = constructors;
  }

  static void expectName(Tokens tokens) {
    if (!tokens.peek().text().equals("name")) {
      throw tokens.expected("'name', the only type that can be bound");
    }
    tokens.next();
  }

  Datatype datatype() {
    if (tokens.at("(")) {
      parameters = tokens.between("(", this::parameters, ")");
    } else {
      parameters = tokens.at("'") ? List.of(variable()) : List.of();
    }
    Ignore<Position> at = tokens.here();
    String name = tokens.identifier();
    tokens.expect("=");
    List<Variant> variants = tokens.separated("|", this::variant);
    return new Datatype(name, Bind.of(parameters, variants), at);
  }

  private List<Name<Type>> parameters() {
    return Binders.separated(
        tokens, ",", this::variable, name -> name, "the parameter %s is repeated; rename one");
  }

  private Name<Type> variable() {
    tokens.expect("'");
    return Name.of(Type.class, "'" + tokens.identifier());
  }

  private Variant variant() {
    Position at = tokens.position();
    String constructor = tokens.identifier();
    if (!constructors.add(constructor)) {
      throw new ProgramException(
          at, "there is a constructor '" + constructor + "' already; choose another name");
    }
    return new Variant(constructor, tokens.accept("of") ? Optional.of(type()) : Optional.empty());
  }

  private Type type() {
    List<Type> factors = tokens.separated("*", () -> tokens.nested(this::factor));
    Type left = factors.size() == 1 ? factors.get(0) : Type.tuple(factors);
    return tokens.accept("->") ? Type.function(left, tokens.nested(this::type)) : left;
  }

  private Type factor() {
    if (tokens.accept("<")) {
      expectName(tokens);
      tokens.expect(">");
      return Type.of(Type.ABSTRACTION, tokens.nested(this::factor));
    }
    List<Type> arguments = arguments();
    while (tokens.atIdentifier() || arguments.size() != 1) {
      if (!tokens.atIdentifier()) {
        throw tokens.expected("a type");
      }
      Token word = tokens.next();
      arguments = List.of(new Type.Applied(word.text(), arguments, new Ignore<>(word.position())));
    }
    return arguments.get(0);
  }

  /** What stands before a type's name, or is a whole type if no name follows. */
  private List<Type> arguments() {
    Token first = tokens.peek();
    if (tokens.at("(")) {
      return tokens.between("(", () -> tokens.separated(",", this::type), ")");
    }
    if (!tokens.at("'")) {
      return List.of();
    }
    Name<Type> name = variable();
    if (!parameters.contains(name)) {
      throw new ProgramException(
          first.position(),
          name.text() + " is not a parameter of this datatype; put it before the type's name");
    }
    return List.of(new Type.Var(name));
  }
}
