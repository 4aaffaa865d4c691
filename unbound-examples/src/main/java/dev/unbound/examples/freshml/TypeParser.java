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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Reads declarations of types.
 *
 * <pre>
 * bindable = bindable type word
 * datatype = ['a | ( 'a,+ )] word = variant {| variant}
 * variant  = word [of type]
 * type     = factor {* factor} [-&gt; type]
 * factor   = &lt; type &gt; factor | ('a | word | ( type,+ )) {word}
 * </pre>
 */
final class TypeParser {
  private final Tokens tokens;
  private final Set<String> constructors;
  private List<Name<Type>> parameters = List.of();

  private final Set<String> bindable = new HashSet<>();
  private final BooleanSupplier atBindable;
  private final boolean mayDeclareBindable;
  private boolean declaredBool;

  /** Adds the constructors that it reads to the given set. */
  TypeParser(Tokens tokens, Set<String> constructors, BooleanSupplier atBindable) {
    this.tokens = tokens;
    this.constructors = constructors;
    this.atBindable = atBindable;
    this.mayDeclareBindable =
        tokens
            .remaining()
            .anyMatch(
                token -> token.text().equals("bindable") || token.text().equals("bindable_type"));
  }

  /** Reads a bindable type. Empty where there is only one, so that it says nothing. */
  Optional<String> annotation() {
    String word = tokens.peek().text();
    if (!word.equals("name") && !bindable.contains(word)) {
      throw tokens.expected("'name', or a type declared with 'bindable type'");
    }
    return Optional.of(tokens.identifier()).filter(type -> mayDeclareBindable);
  }

  /** Empty for the paper's declaration of {@code name}, which is built in. */
  Optional<Datatype> bindable() {
    if (tokens.identifier().equals("bindable")) {
      tokens.next();
    }
    Ignore<Position> at = tokens.here();
    String name = tokens.identifier();
    return bindable.add(name) && name.equals("name")
        ? Optional.empty()
        : Optional.of(new Datatype(name, Bind.of(List.of(), List.of()), at));
  }

  /**
   * Reads what follows {@code datatype}, but for the paper's declaration of the built-in {@code
   * bool}.
   */
  List<Datatype> datatypes() {
    List<Datatype> datatypes = new ArrayList<>();
    do {
      if (!acceptBool()) {
        datatypes.add(datatype());
      }
    } while (tokens.accept("and"));
    return datatypes;
  }

  private boolean acceptBool() {
    List<String> next = IntStream.range(0, 5).mapToObj(i -> tokens.peek(i).text()).toList();
    if (declaredBool
        || !String.join(" ", next).matches("bool = (true \\| false|false \\| true)")
        || tokens.peek(5).is("|")
        || tokens.peek(5).is("of")) {
      return false;
    }
    next.forEach(word -> tokens.next());
    declaredBool = true;
    return true;
  }

  private Datatype datatype() {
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
    Ignore<Position> at = tokens.here();
    if (tokens.at("<")) {
      Type binder = tokens.between("<", this::type, ">");
      return new Type.Applied(Type.ABSTRACTION, List.of(binder, tokens.nested(this::factor)), at);
    }
    List<Type> arguments = arguments();
    while ((tokens.atIdentifier() && !atBindable.getAsBoolean()) || arguments.size() != 1) {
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
