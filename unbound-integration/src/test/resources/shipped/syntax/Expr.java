package syntax;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Opaque;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

@Syntax
public sealed interface Expr {
  @Variable
  record Var(Name<Expr> name) implements Expr {}

  record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}

  record Let(Bind<List<Pair<Name<Expr>, Embed<Expr>>>, Expr> scope) implements Expr {}

  record Ship(Cargo cargo) implements Expr {}

  record Noted(Span span, @Opaque Object note) implements Expr {}

  record Any<T>(T value) implements Expr {}

  record Hinted(Hint hint) implements Expr {}

  /** No one makes a hint, so a shrinker leaves an interface that permits nothing. */
  sealed interface Hint {}

  record Inline(int depth) implements Hint {}

  /** No one calls the accessors of these leaves. */
  record Span(int line, int column, List<String> files, Origin origin) {}

  sealed interface Origin {}

  record Typed(String by) implements Origin {}

  record Cached(String key, @Opaque Object cache) implements Origin {}
}
