package refused;

import dev.unbound.*;
import java.util.*;
import refused.Good.*;

class Variables {
  @Variable static class NotARecord {} // [MisplacedVariable] not one
  @Variable record Alone(Name<Alone> name) {} // [MisplacedVariable] @Syntax

  sealed interface Forgotten {
    @Variable record Var(Name<Forgotten> name) implements Forgotten {}
  }
  @Syntax record User(Forgotten forgotten) {} // [MissingSyntax] Forgotten

  interface Marker {}

  @Syntax
  sealed interface Term {
    @Variable record Var(Name<Term> name) implements Term {}
    @Variable record Second(Name<Term> name) implements Term {} // [DuplicateVariable] has Var
    @Variable record Text(String name) implements Term {} // [MalformedVariable] Name<S>
    @Variable record Foreign(Name<Expr> name) implements Term {} // [MalformedVariable]
    @Variable record Wild(Name<?> name) implements Term {} // [MalformedVariable]
    @Variable record Hidden(@Opaque Name<Term> name) implements Term {} // [MalformedVariable]
    @Variable record Open(Name<Marker> name) implements Term, Marker {} // [MalformedVariable]
    @Variable record Two(Name<Term> one,
        Name<Term> other) implements Term {} // [MalformedVariable] Two.one and Two.other
    record Assign(Term value,
        Var target) implements Term {} // [NarrowComponent] Name<Term>
    record Call(List<Expr.Atom> atoms) implements Term {} // [NarrowComponent] not every Expr
    record Wrapped(Wrapper wrapper) implements Term {}
  }

  @Syntax record Wrapper(Optional<? extends Expr.Var> variable) {} // [NarrowComponent] Wrapper
  @Syntax record Body(Bind<Name<Expr>, Expr.Atom> scope) {} // [NarrowComponent]
  @Syntax record Embedded(Embed<Located<Expr.Var>> embed) {} // [NarrowComponent]
}
