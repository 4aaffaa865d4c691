package dev.unbound.examples.freshml;

import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.examples.common.Inference;
import dev.unbound.examples.common.Inference.Kind;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Type;
import dev.unbound.examples.common.Type.Applied;
import dev.unbound.examples.freshml.Program.Datatype;
import dev.unbound.examples.freshml.Program.Variant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What a program's datatypes declare: the types of constructors, and which types have equality. */
final class Signature implements Inference.Rules {
  private static final String UNBINDABLE =
      "only an equality type can be bound, not functions or data that may hold them";

  private final Map<String, Integer> arities =
      new HashMap<>(Map.of("name", 0, "int", 0, "bool", 0, "unit", 0, "list", 1));
  private final Map<String, SetBind<Name<Type>, Type>> constructors = new HashMap<>();
  private final Set<String> withoutEquality = new HashSet<>(Set.of(Type.ARROW));

  private final Set<String> bindable = new HashSet<>(Set.of("name"));

  Signature(List<Datatype> datatypes) {
    constructors.put("true", SetBind.of(List.of(), Type.BOOL));
    constructors.put("false", SetBind.of(List.of(), Type.BOOL));
    for (Datatype datatype : datatypes) {
      if (arities.putIfAbsent(datatype.name(), datatype.definition().arity()) != null) {
        throw new ProgramException(
            datatype.at().value(),
            "there is a type '" + datatype.name() + "' already; choose another name");
      }
    }
    datatypes.forEach(this::declare);
    datatypes.stream().filter(Datatype::isBindable).forEach(type -> bindable.add(type.name()));

    // A datatype has equality unless it can hold a function, perhaps by way of other datatypes.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Datatype datatype : datatypes) {
        if (Terms.subterms(Type.class, datatype)
            .anyMatch(type -> type instanceof Applied applied && !hasEquality(applied))) {
          changed |= withoutEquality.add(datatype.name());
        }
      }
    }
    Terms.subterms(Applied.class, datatypes)
        .filter(type -> type.constructor().equals(Type.ABSTRACTION))
        .forEach(this::checkBinder);
  }

  private void checkBinder(Applied abstraction) {
    if (!Terms.subterms(Applied.class, abstraction.arguments().get(0))
        .allMatch(this::hasEquality)) {
      throw new ProgramException(abstraction.at().value(), UNBINDABLE);
    }
  }

  SetBind<Name<Type>, Type> schemeOf(String constructor) {
    return Objects.requireNonNull(constructors.get(constructor), constructor);
  }

  @Override
  public Optional<String> refusal(Kind kind, Applied type) {
    if (kind == Kind.NAME ? bindable.contains(type.constructor()) : hasEquality(type)) {
      return Optional.empty();
    }
    return Optional.of(
        switch (kind) {
          case EQUALITY -> ": '=' cannot compare functions, or data that may hold them";
          case BINDER -> ": " + UNBINDABLE;
          default -> "";
        });
  }

  /** Whether the type has equality, given that its arguments do. */
  private boolean hasEquality(Applied type) {
    return !withoutEquality.contains(type.constructor());
  }

  private void declare(Datatype datatype) {
    Opened<List<Name<Type>>, List<Variant>> opened = datatype.definition().unbind();
    Terms.subterms(Type.class, opened.body()).forEach(this::checkArity);
    Type result = datatype.applied(opened.pattern());
    for (Variant variant : opened.body()) {
      Type type = variant.argument().map(from -> Type.function(from, result)).orElse(result);
      constructors.put(variant.constructor(), SetBind.of(opened.pattern(), type));
    }
  }

  private void checkArity(Type type) {
    if (!(type instanceof Applied applied)
        || List.of(Type.ARROW, Type.PRODUCT, Type.ABSTRACTION).contains(applied.constructor())) {
      return;
    }
    Integer arity = arities.get(applied.constructor());
    if (arity == null) {
      throw new ProgramException(
          applied.at().value(),
          "there is no type '" + applied.constructor() + "'; declare it with 'datatype'");
    }
    if (arity != applied.arguments().size()) {
      throw new ProgramException(
          applied.at().value(),
          "the type '%s' takes %s argument%s, but has %s"
              .formatted(
                  applied.constructor(), arity, arity == 1 ? "" : "s", applied.arguments().size()));
    }
  }
}
