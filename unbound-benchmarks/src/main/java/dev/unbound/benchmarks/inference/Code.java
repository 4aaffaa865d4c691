package dev.unbound.benchmarks.inference;

import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Variable;

/** The programs that both checkers read. */
@Syntax
public sealed interface Code {
  @Variable
  record Var(Name<Code> name) implements Code {}

  record Lit(int value) implements Code {}

  record Lam(Bind<Name<Code>, Code> scope) implements Code {}

  record App(Code function, Code argument) implements Code {}

  record Both(Code first, Code second) implements Code {}

  /** The first of a pair, or else the second. */
  record Part(boolean first, Code pair) implements Code {}

  record Let(Bind<Pair<Name<Code>, Embed<Code>>, Code> scope) implements Code {}
}
