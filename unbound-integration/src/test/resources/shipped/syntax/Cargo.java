package syntax;

import dev.unbound.Syntax;
import shared.Crate;

/** The code for {@link Expr} calls this type's directly, so the core never looks it up. */
@Syntax(adapters = CrateAdapter.class)
public record Cargo(Crate<Expr> crate) {}
