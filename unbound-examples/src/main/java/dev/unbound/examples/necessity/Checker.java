package dev.unbound.examples.necessity;

import static dev.unbound.examples.necessity.TypeErrors.about;
import static dev.unbound.examples.necessity.TypeErrors.requireSimple;
import static dev.unbound.examples.necessity.TypeErrors.requireSubtype;

import com.google.common.collect.Sets;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.common.Position;
import dev.unbound.examples.common.SizeLimit;
import dev.unbound.examples.necessity.Expr.Abstraction;
import dev.unbound.examples.necessity.Expr.App;
import dev.unbound.examples.necessity.Expr.Binary;
import dev.unbound.examples.necessity.Expr.Box;
import dev.unbound.examples.necessity.Expr.Case;
import dev.unbound.examples.necessity.Expr.Concretion;
import dev.unbound.examples.necessity.Expr.Define;
import dev.unbound.examples.necessity.Expr.Fix;
import dev.unbound.examples.necessity.Expr.If;
import dev.unbound.examples.necessity.Expr.Lam;
import dev.unbound.examples.necessity.Expr.Let;
import dev.unbound.examples.necessity.Expr.Literal;
import dev.unbound.examples.necessity.Expr.Mention;
import dev.unbound.examples.necessity.Expr.New;
import dev.unbound.examples.necessity.Expr.Projection;
import dev.unbound.examples.necessity.Expr.SupportApp;
import dev.unbound.examples.necessity.Expr.SupportLam;
import dev.unbound.examples.necessity.Expr.Tuple;
import dev.unbound.examples.necessity.Expr.Var;
import dev.unbound.examples.necessity.Type.Arrow;
import dev.unbound.examples.necessity.Type.Code;
import dev.unbound.examples.necessity.Type.Forall;
import dev.unbound.examples.necessity.Type.Fresh;
import dev.unbound.examples.necessity.Type.Product;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Figure 2, as an algorithm that finds a term's least type and support. One checker works at one
 * level of code, and gathers the support of the terms that it has seen.
 */
final class Checker {
  private final Context context;

  /** The number of boxes around the term. */
  private final int level;

  /** The names and support variables that the terms depend on, each with its first use. */
  private final Map<Name<?>, Ignore<Position>> support = new LinkedHashMap<>();

  Checker(Context context, int level) {
    this.context = context;
    this.level = level;
  }

  /** The type of a term that can be run: it may mention these names, but depends on none. */
  static Type typeOf(Expr term, Map<Name<Symbol>, Type> names) {
    Checker checker = new Checker(new Context(names), 0);
    Type type = checker.infer(term);
    names.keySet().forEach(checker::requireDefined);
    return type;
  }

  Type infer(Expr term) {
    if (term instanceof Var variable) {
      return variable(variable);
    }
    if (term instanceof Mention mention) {
      support.putIfAbsent(mention.name(), mention.at());
      return context.typeOf(mention.name());
    }
    if (term instanceof Literal literal) {
      return literal.value().type();
    }
    if (term instanceof Lam lam) {
      return new Arrow(wellFormed(lam.parameter(), lam), infer(open(lam.scope(), lam.parameter())));
    }
    if (term instanceof App app) {
      Arrow function = infer(app.function(), Arrow.class, "a function");
      check(app.argument(), function.parameter());
      return function.result();
    }
    if (term instanceof Fix fix) {
      check(open(fix.scope(), wellFormed(fix.type(), fix)), fix.type());
      return fix.type();
    }
    if (term instanceof Binary binary) {
      check(binary.left(), Type.Base.INT);
      check(binary.right(), Type.Base.INT);
      return binary.operator().resultType();
    }
    if (term instanceof If choice) {
      check(choice.condition(), Type.Base.BOOL);
      return join(infer(choice.then()), choice.otherwise());
    }
    if (term instanceof Tuple pair) {
      Type product = new Product(infer(pair.first()), infer(pair.second()));
      // A pair can double a type, since its halves may be shared.
      SizeLimit.forType(pair.at().value()).count(context.sizeOf(product));
      return product;
    }
    if (term instanceof Projection projection) {
      Product product = infer(projection.pair(), Product.class, "a pair");
      return projection.first() ? product.first() : product.second();
    }
    if (term instanceof Let let) {
      return let(let);
    }
    if (term instanceof Box box) {
      Checker inside = new Checker(context, level + 1);
      Type content = inside.infer(box.code());
      return new Code(content, Support.of(inside.support.keySet()));
    }
    return term instanceof Case match ? match(match) : inferNominal(term);
  }

  private Type inferNominal(Expr term) {
    if (term instanceof New fresh) {
      return declaration(fresh);
    }
    if (term instanceof Abstraction abstraction) {
      Name<Symbol> name = abstraction.name();
      Type body = apartFrom(name, infer(abstraction.body()), term);
      return new Fresh(context.typeOf(name), Bind.of(name, body));
    }
    if (term instanceof Concretion concretion) {
      return concretion(concretion);
    }
    if (term instanceof Define define) {
      check(define.value(), context.typeOf(define.name()));
      Checker inside = new Checker(context, level);
      Type type = inside.infer(define.body());
      inside.support.remove(define.name());
      inside.support.forEach(support::putIfAbsent);
      return type;
    }
    if (term instanceof SupportLam lam) {
      Opened<Name<Support>, Expr> opened = lam.scope().unbind();
      context.addSupportVariable(opened.pattern(), lam.avoided());
      return new Forall(lam.avoided(), Bind.of(opened.pattern(), infer(opened.body())));
    }
    return instance((SupportApp) term);
  }

  /** The paper changes the context at each box. Comparing levels comes to the same. */
  private Type variable(Var variable) {
    Context.Entry entry = context.lookUp(variable.name());
    boolean boxed = level > entry.level();
    if (entry.support().isEmpty() && boxed) {
      throw about(
          variable.at(),
          "%s belongs to an earlier stage, so it cannot be used in this box;"
              + " only names and variables bound by let box can",
          variable.name());
    }
    for (Name<?> member : entry.support().orElse(Support.empty()).members()) {
      if (!boxed) {
        throw about(
            variable.at(),
            "cannot run %s: its code, of type %s, has unresolved names;"
                + " use it inside a box, and give them values there with {X = value}",
            variable.name(),
            new Code(entry.type(), entry.support().orElseThrow()));
      }
      support.putIfAbsent(member, variable.at());
    }
    return entry.type();
  }

  private Type let(Let let) {
    if (!let.unboxes()) {
      return infer(open(let.scope(), infer(let.value())));
    }
    Opened<Name<Expr>, Expr> opened = let.scope().unbind();
    context.addCode(opened.pattern(), infer(let.value(), Code.class, "code"), level);
    return infer(opened.body());
  }

  private Type match(Case match) {
    Code code = infer(match.code(), Code.class, "code");
    requireSimple(code.content(), "code that is matched", match.code().at());
    Type type = infer(match.otherwise());
    for (Bind<Pattern, Expr> branch : match.branches()) {
      Opened<Pattern, Expr> opened = branch.unbind();
      new PatternChecker(context, code.support(), level).check(opened.pattern(), code.content());
      type = join(type, opened.body());
    }
    return type;
  }

  private Type declaration(New fresh) {
    requireSimple(fresh.type(), "a name", fresh.at());
    Opened<Name<Symbol>, Expr> opened = fresh.scope().unbind();
    Name<Symbol> name = opened.pattern();
    context.addName(name, fresh.type());
    Type body = infer(opened.body());
    requireDefined(name);
    Type type = Subtyping.dropping(Set.of(name), body);
    if (Terms.occursFree(name, type)) {
      throw about(
          fresh.at(),
          "the name %1$s escapes its scope in the type %2$s;"
              + " abstract it with %1$s. term, or give it a value with {%1$s = value}",
          name,
          body);
    }
    return type;
  }

  private Type concretion(Concretion concretion) {
    Name<Symbol> name = concretion.name();
    Fresh found = infer(concretion.abstraction(), Fresh.class, "a name abstraction");
    if (!found.nameType().equals(context.typeOf(name))) {
      throw about(
          concretion.at(),
          "expected a name of type %s, but %s has type %s",
          found.nameType(),
          name,
          context.typeOf(name));
    }
    Fresh type = (Fresh) Subtyping.dropping(Set.of(name), apartFrom(name, found, concretion));
    if (Terms.occursFree(name, type)) {
      throw about(concretion.at(), "%s already occurs in the type %s; use a new name", name, found);
    }
    return type.scope().unbindAs(List.of(name)).body();
  }

  private Type instance(SupportApp app) {
    Forall type = infer(app.function(), Forall.class, "a support-polymorphic term");
    for (Name<Symbol> name : type.avoided()) {
      for (Name<?> member : app.argument().members()) {
        if (context.mayHold(member, name)) {
          throw about(
              app.at(),
              "the type %s needs a support that avoids %s, and one with %s may not",
              type,
              name,
              member);
        }
      }
    }
    return Terms.instantiate(type.scope(), app.argument());
  }

  /** The side condition of abstraction and concretion: no support variable may hide the name. */
  private Type apartFrom(Name<Symbol> name, Type type, Expr term) {
    Set<Name<Support>> unsafe =
        Sets.filter(Terms.<Support>freeNames(Support.class, type), p -> context.mayHold(p, name));
    Type safer = Subtyping.dropping(unsafe, type);
    for (Name<Support> variable : unsafe) {
      if (Terms.occursFree(variable, safer)) {
        throw about(
            term.at(),
            "%1$s in the type %3$s may hold %2$s; declare it as %1$s # %2$s, or use a newer name",
            variable,
            name,
            type);
      }
    }
    return safer;
  }

  private void requireDefined(Name<Symbol> name) {
    Ignore<Position> use = support.get(name);
    if (use != null) {
      throw about(
          use, "the name %1$s is unresolved here; give it a value with {%1$s = value}", name);
    }
  }

  private Expr open(Bind<Name<Expr>, Expr> scope, Type type) {
    Opened<Name<Expr>, Expr> opened = scope.unbind();
    context.addValue(opened.pattern(), type, level);
    return opened.body();
  }

  private void check(Expr term, Type expected) {
    requireSubtype(infer(term), expected, term.at());
  }

  private <T extends Type> T infer(Expr term, Class<T> form, String description) {
    Type type = infer(term);
    if (!form.isInstance(type)) {
      throw about(term.at(), "expected " + description + ", found type %s", type);
    }
    return form.cast(type);
  }

  private Type join(Type others, Expr branch) {
    Type type = infer(branch);
    return Subtyping.join(others, type)
        .orElseThrow(
            () -> about(branch.at(), "this branch has type %s, but another has %s", type, others));
  }

  private static Type wellFormed(Type type, Expr term) {
    Terms.subterms(Fresh.class, type)
        .forEach(fresh -> requireSimple(fresh.nameType(), "a name", term.at()));
    return type;
  }
}
