package dev.unbound.examples.necessity;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opened;
import dev.unbound.Terms;
import dev.unbound.examples.necessity.Expr.Abstraction;
import dev.unbound.examples.necessity.Expr.App;
import dev.unbound.examples.necessity.Expr.Binary;
import dev.unbound.examples.necessity.Expr.Box;
import dev.unbound.examples.necessity.Expr.Lam;
import dev.unbound.examples.necessity.Expr.Literal;
import dev.unbound.examples.necessity.Expr.Mention;
import dev.unbound.examples.necessity.Expr.Var;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One attempt to match contracted code against a pattern (section 5). */
final class Matcher {
  private final Map<Name<Symbol>, Type> created;

  /** The types of the code's variables, which an application pattern must consult. */
  private final Context context;

  private final Map<Name<Pattern>, Name<Expr>> locals = new HashMap<>();
  private final Map<Name<Expr>, Expr> holes = new HashMap<>();

  /** Adds the names that a hole is abstracted over to {@code created}. */
  Matcher(Map<Name<Symbol>, Type> created) {
    this.created = created;
    this.context = new Context(created);
  }

  /** The branch's body with its holes filled, if its pattern matches. */
  Optional<Expr> enter(Bind<Pattern, Expr> branch, Expr code) {
    Opened<Pattern, Expr> opened = branch.unbind();
    return matches(opened.pattern(), code)
        ? Optional.of(Terms.substAll(holes, opened.body()))
        : Optional.empty();
  }

  private boolean matches(Pattern pattern, Expr code) {
    if (pattern instanceof Pattern.Hole hole) {
      return fill(hole, code);
    }
    if (pattern instanceof Pattern.Local local && code instanceof Var variable) {
      return variable.name().equals(locals.get(local.local().term()));
    }
    if (pattern instanceof Pattern.Named named && code instanceof Mention mention) {
      return mention.name().equals(named.name().term());
    }
    if (pattern instanceof Pattern.Exactly exactly && code instanceof Literal literal) {
      return literal.value().equals(exactly.value().term());
    }
    if (pattern instanceof Pattern.Operation operation && code instanceof Binary binary) {
      return operation.operator() == binary.operator()
          && matches(operation.left(), binary.left())
          && matches(operation.right(), binary.right());
    }
    if (pattern instanceof Pattern.Call call && code instanceof App app) {
      return new Checker(context, 0).infer(app.argument()).equals(call.argumentType().term())
          && matches(call.function(), app.function())
          && matches(call.argument(), app.argument());
    }
    if (pattern instanceof Pattern.Lambda lambda && code instanceof Lam lam) {
      // The checker has seen to it that the two parameters have one type.
      Opened<Name<Expr>, Expr> opened = lam.scope().unbind();
      locals.put(lambda.scope().first(), opened.pattern());
      context.addValue(opened.pattern(), lam.parameter(), 0);
      return matches(lambda.scope().rest(), opened.body());
    }
    return false;
  }

  /** Turns the variables that the hole allows into new names, and abstracts the code over them. */
  private boolean fill(Pattern.Hole hole, Expr code) {
    Map<Name<Expr>, Mention> mentions = new LinkedHashMap<>();
    for (Name<Pattern> local : hole.locals().term()) {
      Name<Symbol> name = Name.fresh(Symbol.class, local.text().toUpperCase(Locale.ROOT));
      mentions.put(requireNonNull(locals.get(local)), new Mention(name, hole.at()));
    }
    if (!mentions.keySet().containsAll(Terms.freeNames(Expr.class, code))) {
      return false;
    }
    mentions.forEach((variable, use) -> created.put(use.name(), context.lookUp(variable).type()));
    Expr value = new Box(Terms.substAll(mentions, code), new Ignore<>(true), hole.at());
    for (Mention mention : Lists.reverse(List.copyOf(mentions.values()))) {
      value = new Abstraction(mention.name(), value, hole.at());
    }
    holes.put(hole.variable(), value);
    return true;
  }
}
