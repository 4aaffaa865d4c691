package dev.unbound.examples.ml;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.SetBind;
import dev.unbound.Terms;
import dev.unbound.examples.common.Inference;
import dev.unbound.examples.common.ProgramException;
import dev.unbound.examples.common.Type;
import dev.unbound.examples.common.Type.Applied;
import dev.unbound.examples.common.TypePrinter;
import dev.unbound.examples.ml.Expr.App;
import dev.unbound.examples.ml.Expr.Binary;
import dev.unbound.examples.ml.Expr.Bool;
import dev.unbound.examples.ml.Expr.Case;
import dev.unbound.examples.ml.Expr.If;
import dev.unbound.examples.ml.Expr.Int;
import dev.unbound.examples.ml.Expr.Lam;
import dev.unbound.examples.ml.Expr.LetRec;
import dev.unbound.examples.ml.Expr.ListOf;
import dev.unbound.examples.ml.Expr.Local;
import dev.unbound.examples.ml.Expr.Tuple;
import dev.unbound.examples.ml.Expr.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hindley-Milner type inference. */
final class Checker {
  private final Inference unifier =
      new Inference("; a type cannot contain itself", (kind, type) -> Optional.empty());

  /** Every opened name is fresh, so one table serves all scopes, and nothing need leave it. */
  private final Map<Name<Expr>, SetBind<Name<Type>, Type>> context = new HashMap<>();

  private final Map<Name<Expr>, Recursion> beingDefined = new HashMap<>();

  private Checker() {}

  /**
   * The most general type of a closed program. Throws a {@link ProgramException} if it has none.
   */
  static SetBind<Name<Type>, Type> check(Expr program) {
    try {
      return new Checker().schemeOf(program);
    } catch (ProgramException e) {
      // It is a lawful name, so "let rec f x" is refused only once something has gone wrong.
      boolean definesRec =
          Terms.subterms(Def.class, program)
              .anyMatch(def -> def.name().text().equals("rec") && def.value() instanceof Lam);
      throw definesRec
          ? new ProgramException(
              e.position(),
              e.message()
                  + "; 'let rec' defines a function called rec, so for recursion write 'letrec'")
          : e;
    }
  }

  static String printedType(Expr program) {
    return new TypePrinter().print(check(program).unbind().body());
  }

  private SetBind<Name<Type>, Type> schemeOf(Expr e) {
    return unifier.generalise(unifier.inDefinition(() -> infer(e)), e.at().value());
  }

  private Type infer(Expr e) {
    if (e instanceof Var variable) {
      return lookUp(variable);
    } else if (e instanceof Int) {
      return Type.INT;
    } else if (e instanceof Bool) {
      return Type.BOOL;
    } else if (e instanceof Binary binary) {
      return operation(binary);
    } else if (e instanceof If choice) {
      expect(Type.BOOL, choice.condition());
      return expect(infer(choice.then()), choice.otherwise());
    } else if (e instanceof Lam lam) {
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      return Type.function(declare(opened.pattern()), infer(opened.body()));
    } else if (e instanceof App app) {
      return call(app);
    } else if (e instanceof Tuple tuple) {
      return Type.tuple(tuple.items().stream().map(this::infer).toList());
    } else if (e instanceof ListOf list) {
      Type item = list.items().isEmpty() ? unifier.unknown() : infer(list.items().get(0));
      list.items().stream().skip(1).forEachOrdered(other -> expect(item, other));
      return Type.list(item);
    } else if (e instanceof Case match) {
      return branches(match);
    }
    Opened<List<Def>, Expr> opened = ((Local) e).open();
    if (e instanceof LetRec) {
      defineRecursively(opened.pattern());
    } else {
      opened.pattern().forEach(def -> context.put(def.name(), schemeOf(def.value())));
    }
    return infer(opened.body());
  }

  private Type lookUp(Var variable) {
    SetBind<Name<Type>, Type> scheme = context.get(variable.name());
    if (scheme == null) {
      throw new ProgramException(
          variable.at().value(), "'" + variable.name().text() + "' is not defined here");
    }
    Recursion group = beingDefined.get(variable.name());
    if (group != null) {
      group.use(variable);
    }
    return unifier.instantiate(scheme);
  }

  private Type expect(Type expected, Expr e) {
    return unifier.require(expected, infer(e), e.at().value());
  }

  /** Gives a name one type, as yet unknown, for all its uses. */
  private Type declare(Name<Expr> name) {
    Type type = unifier.unknown();
    context.put(name, SetBind.of(List.of(), type));
    return type;
  }

  private Type operation(Binary binary) {
    return switch (binary.operator()) {
      case ADD, SUBTRACT, MULTIPLY -> expect(expect(Type.INT, binary.left()), binary.right());
      case CONS -> expect(Type.list(infer(binary.left())), binary.right());
      case LESS -> {
        expect(expect(Type.INT, binary.left()), binary.right());
        yield Type.BOOL;
      }
      case EQUAL -> {
        expect(infer(binary.left()), binary.right());
        yield Type.BOOL;
      }
    };
  }

  private Type call(App app) {
    Type function = unifier.head(infer(app.function()));
    if (function instanceof Applied known && known.constructor().equals(Type.ARROW)) {
      expect(known.arguments().get(0), app.argument());
      return known.arguments().get(1);
    }
    Type result = unifier.unknown();
    unifier.require(Type.function(infer(app.argument()), result), function, app.at().value());
    return result;
  }

  private Type branches(Case match) {
    Type subject = infer(match.subject());
    Type result = unifier.unknown();
    for (Bind<Pattern, Expr> branch : match.branches()) {
      Opened<Pattern, Expr> opened = branch.unbind();
      expectPattern(subject, opened.pattern());
      expect(result, opened.body());
    }
    return result;
  }

  private Type expectPattern(Type expected, Pattern pattern) {
    return unifier.require(expected, inferPattern(pattern), pattern.at().value());
  }

  private Type inferPattern(Pattern pattern) {
    if (pattern instanceof Pattern.Binder binder) {
      // A later alternative meets the name again, and must give it the same type.
      SetBind<Name<Type>, Type> earlier = context.get(binder.name());
      return earlier == null ? declare(binder.name()) : unifier.instantiate(earlier);
    } else if (pattern instanceof Pattern.Either either) {
      Type type = unifier.unknown();
      either.choices().alternatives().forEach(each -> expectPattern(type, each));
      return type;
    } else if (pattern instanceof Pattern.Int) {
      return Type.INT;
    } else if (pattern instanceof Pattern.Bool) {
      return Type.BOOL;
    } else if (pattern instanceof Pattern.Tuple tuple) {
      return Type.tuple(tuple.items().stream().map(this::inferPattern).toList());
    } else if (pattern instanceof Pattern.ListOf list) {
      Type item = unifier.unknown();
      list.items().forEach(each -> expectPattern(item, each));
      return Type.list(item);
    } else if (pattern instanceof Pattern.Cons cons) {
      return expectPattern(Type.list(inferPattern(cons.head())), cons.tail());
    }
    return unifier.unknown();
  }

  /** The names have one type each inside the group, and are polymorphic only after it. */
  private void defineRecursively(List<Def> group) {
    List<Type> types = unifier.inDefinition(() -> inferGroup(group));
    for (int i = 0; i < group.size(); i++) {
      Def def = group.get(i);
      context.put(def.name(), unifier.generalise(types.get(i), def.value().at().value()));
    }
  }

  private List<Type> inferGroup(List<Def> group) {
    List<Type> types = group.stream().map(def -> declare(def.name())).toList();
    Recursion recursion = new Recursion();
    group.forEach(def -> beingDefined.put(def.name(), recursion));
    for (int i = 0; i < group.size(); i++) {
      recursion.begin(group.get(i));
      expect(types.get(i), group.get(i).value());
    }
    group.forEach(def -> beingDefined.remove(def.name()));
    recursion.check();
    return types;
  }
}
