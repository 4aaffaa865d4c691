package dev.unbound.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.SetBind;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import dev.unbound.docs.PassesTest.Expr;
import dev.unbound.docs.UnificationTest.Term.Call;
import dev.unbound.docs.UnificationTest.Term.Lam;
import dev.unbound.docs.UnificationTest.Term.Meta;
import dev.unbound.docs.UnificationTest.Term.Var;
import dev.unbound.unify.Unifier;
import dev.unbound.unify.Unknown;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The examples of docs/unification.md. */
class UnificationTest {
  @Syntax
  sealed interface Term {
    @Variable
    record Var(Name<Term> name) implements Term {}

    record Lam(Bind<Name<Term>, Term> scope) implements Term {}

    record Call(String function, List<Term> arguments) implements Term {}

    record Meta(Name<Meta> name, List<Term> arguments) implements Term {}
  }

  private static final Unifier<Term> METAS =
      Unifier.of(
          Term.class,
          term ->
              term instanceof Meta meta
                  ? Optional.of(new Unknown<>(meta.name(), meta.arguments()))
                  : Optional.empty());

  private static Term fn(UnaryOperator<Term> body) {
    Name<Term> x = Name.fresh(Term.class, "x");
    return new Lam(Bind.of(x, body.apply(new Var(x))));
  }

  private static Term call(String function, Term... arguments) {
    return new Call(function, List.of(arguments));
  }

  private static Term meta(String name, Term... arguments) {
    return new Meta(Name.of(Meta.class, name), List.of(arguments));
  }

  static Term fuse(Term program) {
    Term left = call("map", fn(x -> meta("f", x)), call("map", fn(x -> meta("g", x)), meta("xs")));
    Term right = call("map", fn(x -> meta("f", meta("g", x))), meta("xs"));
    return Terms.rewrite(
        Term.class, term -> METAS.match(left, term).map(m -> m.apply(right)).orElse(term), program);
  }

  @Test
  void mapsAreFusedUnderABinder() {
    assertEquals(
        fn(n -> call("map", fn(x -> call("add", call("mul", x, x), n)), call("upTo", n))),
        fuse(
            fn(
                n ->
                    call(
                        "map",
                        fn(y -> call("add", y, n)),
                        call("map", fn(z -> call("mul", z, z)), call("upTo", n))))));
  }

  private static final Name<Expr> F = Name.of(Expr.class, "f");
  private static final Name<Expr> X = Name.of(Expr.class, "x");
  private static final Expr IDENTITY = new Expr.Lam(Bind.of(X, new Expr.Var(X)));
  private static final Expr TO_ITSELF = new Expr.App(new Expr.Var(F), new Expr.Var(F));

  @Test
  void aLetIsPolymorphicAndAParameterIsNot() {
    Name<Inferrer.Type> a = Name.of(Inferrer.Type.class, "a");
    Inferrer inferrer = new Inferrer();
    assertEquals(
        SetBind.of(
            List.of(a),
            new Inferrer.Type.Arrow(new Inferrer.Type.TypeVar(a), new Inferrer.Type.TypeVar(a))),
        inferrer.generalise(inferrer.infer(PassesTest.let(F, IDENTITY, TO_ITSELF))));
    Expr copied = new Expr.Lam(Bind.of(X, PassesTest.let(F, new Expr.Var(X), TO_ITSELF)));
    String message =
        assertThrows(IllegalArgumentException.class, () -> new Inferrer().infer(copied))
            .getMessage();
    assertTrue(message.startsWith("CYCLE"), message);
  }

  @Syntax
  record Cell(@Opaque AtomicReference<Inferrer.Type> solution) {}

  @Test
  void aMutableCellHidesItsNamesFromASetBinder() {
    Name<Inferrer.Type> a = Name.of(Inferrer.Type.class, "a");
    Cell cell = new Cell(new AtomicReference<>(new Inferrer.Type.TypeVar(a)));
    assertEquals(List.of(), SetBind.of(List.of(a), cell).unbind().pattern());
    assertEquals(
        List.of(), SetBind.of(List.of(a), new Ignore<>(cell.solution())).unbind().pattern());
  }
}
