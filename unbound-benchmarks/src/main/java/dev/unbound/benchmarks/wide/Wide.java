package dev.unbound.benchmarks.wide;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Variable;
import java.util.List;

/** The language, declared for the library. */
@Syntax
public sealed interface Wide {
  @Variable
  record Var(Name<Wide> name) implements Wide {}

  record Int(int value) implements Wide {}

  record Bool(boolean value) implements Wide {}

  record Text(String value) implements Wide {}

  record Unit() implements Wide {}

  record Lam(Bind<Name<Wide>, Wide> scope) implements Wide {}

  record Fix(Bind<Name<Wide>, Wide> scope) implements Wide {}

  record Let(Wide value, Bind<Name<Wide>, Wide> scope) implements Wide {}

  record For(Wide from, Wide to, Bind<Name<Wide>, Wide> scope) implements Wide {}

  record Try(Wide body, Bind<Name<Wide>, Wide> handler) implements Wide {}

  record Match(Wide subject, Bind<Name<Wide>, Wide> left, Bind<Name<Wide>, Wide> right)
      implements Wide {}

  record App(Wide function, Wide argument) implements Wide {}

  record Call(String function, List<Wide> arguments) implements Wide {}

  record Tuple(List<Wide> items) implements Wide {}

  record Block(List<Wide> steps, Wide result) implements Wide {}

  record If(Wide test, Wide then, Wide otherwise) implements Wide {}

  record Add(Wide left, Wide right) implements Wide {}

  record Sub(Wide left, Wide right) implements Wide {}

  record Mul(Wide left, Wide right) implements Wide {}

  record Less(Wide left, Wide right) implements Wide {}

  record Equal(Wide left, Wide right) implements Wide {}

  record And(Wide left, Wide right) implements Wide {}

  record Or(Wide left, Wide right) implements Wide {}

  record Index(Wide array, Wide index) implements Wide {}

  record Assign(Wide target, Wide value) implements Wide {}

  record While(Wide test, Wide body) implements Wide {}

  record Not(Wide operand) implements Wide {}

  record Throw(Wide operand) implements Wide {}

  record Select(Wide subject, String field) implements Wide {}

  record Project(Wide tuple, int position) implements Wide {}
}
