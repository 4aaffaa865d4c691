package dev.unbound.examples.freshml;

import dev.unbound.Bind;
import dev.unbound.Ignore;
import dev.unbound.Syntax;
import dev.unbound.examples.common.Position;
import java.util.List;

/** The clauses of a {@code case} or function, each with {@code arity} patterns, tried in order. */
@Syntax
record Match(int arity, List<Bind<List<Pattern>, Expr>> clauses, Ignore<Position> at) {}
