package dev.unbound.benchmarks.stored;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** A {@link Term} with strings for names, which Jackson maps by itself. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "@")
@JsonSubTypes({
  @JsonSubTypes.Type(Tree.Var.class),
  @JsonSubTypes.Type(Tree.Lit.class),
  @JsonSubTypes.Type(Tree.Op.class),
  @JsonSubTypes.Type(Tree.App.class),
  @JsonSubTypes.Type(Tree.Lam.class),
  @JsonSubTypes.Type(Tree.Let.class)
})
public sealed interface Tree {
  record Var(String name) implements Tree {}

  record Lit(int value) implements Tree {}

  record Op(String op, List<Tree> args) implements Tree {}

  record App(Tree function, Tree argument) implements Tree {}

  record Lam(String name, Tree body) implements Tree {}

  record Let(String name, Tree value, Tree body) implements Tree {}
}
