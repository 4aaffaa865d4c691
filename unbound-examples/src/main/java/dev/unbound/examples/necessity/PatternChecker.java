package dev.unbound.examples.necessity;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.examples.common.Binders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Figure 4: checks one pattern against a simple type, and finds the types of its holes. */
final class PatternChecker {
  private final Context context;
  private final Support support;
  private final int level;
  private final Map<Name<Pattern>, Type> locals = new HashMap<>();

  /** The holes become value variables of the context, at this level. */
  PatternChecker(Context context, Support support, int level) {
    this.context = context;
    this.support = support;
    this.level = level;
  }

  void check(Pattern pattern, Type type) {
    if (pattern instanceof Pattern.Hole hole) {
      context.addValue(hole.variable(), typeOf(hole, type), level);
    } else if (pattern instanceof Pattern.Local local) {
      TypeErrors.requireSubtype(typeOf(local.local().term()), type, pattern.at());
    } else if (pattern instanceof Pattern.Named named) {
      TypeErrors.requireSubtype(context.typeOf(named.name().term()), type, pattern.at());
    } else if (pattern instanceof Pattern.Exactly exactly) {
      TypeErrors.requireSubtype(exactly.value().term().type(), type, pattern.at());
    } else if (pattern instanceof Pattern.Operation operation) {
      TypeErrors.requireSubtype(operation.operator().resultType(), type, pattern.at());
      check(operation.left(), Type.Base.INT);
      check(operation.right(), Type.Base.INT);
    } else if (pattern instanceof Pattern.Call call) {
      Type argument = call.argumentType().term();
      TypeErrors.requireSimple(argument, "an argument in a pattern", call.argument().at());
      check(call.function(), new Type.Arrow(argument, type));
      check(call.argument(), argument);
    } else if (pattern instanceof Pattern.Lambda lambda) {
      Type parameter = lambda.parameter().term();
      if (!(type instanceof Type.Arrow arrow && arrow.parameter().equals(parameter))) {
        throw TypeErrors.about(
            pattern.at(), "a function of %s cannot match code of type %s", parameter, type);
      }
      locals.put(lambda.scope().first(), parameter);
      check(lambda.scope().rest(), arrow.result());
    }
  }

  /** A hole is code, abstracted over one name for each local that it may use. */
  private Type typeOf(Pattern.Hole hole, Type type) {
    List<Name<Pattern>> allowed = hole.locals().term();
    Binders.requireDistinct(
        allowed,
        local -> local,
        i -> hole.at().value(),
        "%s is listed twice in this hole; drop one");
    Map<Name<Pattern>, Name<Symbol>> names =
        Maps.toMap(allowed, local -> Name.fresh(Symbol.class, local.text()));
    Support open = new Support.Union(List.of(Support.of(names.values()), support));
    Type result = new Type.Code(type, open);
    for (Name<Pattern> local : Lists.reverse(allowed)) {
      result = new Type.Fresh(typeOf(local), Bind.of(requireNonNull(names.get(local)), result));
    }
    return result;
  }

  private Type typeOf(Name<Pattern> local) {
    return requireNonNull(locals.get(local), "the parser has checked scopes");
  }
}
