package dev.unbound.benchmarks;

import com.google.common.collect.Lists;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.benchmarks.inference.Code;
import dev.unbound.benchmarks.inference.Programs;
import dev.unbound.benchmarks.inference.Type;
import dev.unbound.benchmarks.inference.WithCells;
import dev.unbound.benchmarks.inference.WithUnifier;
import dev.unbound.unify.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Type inference, and the problem whose unifier is exponential as a tree. */
public class Infer extends Warmed {
  @Param({"2000", "20000"})
  public int size;

  private Code program = new Code.Lit(0);
  private Type left = new Type.Int();
  private Type right = new Type.Int();

  @Setup
  public void build() {
    program = Programs.of(size);
    Terms.alphaHash(program);
    // Each unknown of two chains is to be a pair of the one before, and the last two are equal.
    Type[] last = {variable(), variable()};
    List<Pair<Type, Type>> equations = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Type next = variable();
      equations.add(new Pair<>(next, new Type.Product(last[i % 2], last[i % 2])));
      last[i % 2] = next;
    }
    left = last[0];
    right = last[1];
    for (Pair<Type, Type> equation : Lists.reverse(equations)) {
      left = new Type.Arrow(equation.first(), left);
      right = new Type.Arrow(equation.second(), right);
    }
  }

  private static Type variable() {
    return new Type.Var(Name.fresh(Type.class, "a"));
  }

  @Benchmark
  public String unifier() {
    return new WithUnifier().typeOf(program);
  }

  @Benchmark
  public String cells() {
    return new WithCells().typeOf(program);
  }

  @Benchmark
  public int exponential() {
    Outcome<Type> outcome = Type.unifier().unify(left, right);
    return Terms.alphaHash(((Outcome.Solved<Type>) outcome).unifier().apply(left));
  }
}
