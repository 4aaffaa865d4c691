package demo;

import dev.unbound.Opaque;
import dev.unbound.Syntax;

@Syntax
record Obsolete(Expr expr, @Opaque Object note) {}
