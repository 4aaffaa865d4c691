package dev.unbound.benchmarks.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Generates a closed chain of lets, with work for every pass, whose value is made of numbers. */
final class LetChain {
  private enum Type {
    NUMBER,
    PAIR,
    FUNCTION
  }

  /** The value is made on demand, so that a repeat of it has binders of its own. */
  private record Binding(Symbol name, Type type, Supplier<Plain> value) {
    Binding(Type type, Supplier<Plain> value) {
      this(Symbol.fresh(), type, value);
    }

    /** A number that depends on this binding. */
    Plain use() {
      Plain variable = new Plain.Var(name);
      return switch (type) {
        case NUMBER -> variable;
        case PAIR -> add(new Plain.Project(variable, 0), new Plain.Project(variable, 1));
        case FUNCTION -> new Plain.App(variable, new Plain.Lit(2));
      };
    }
  }

  private LetChain() {}

  static Plain of(Shape shape, int size) {
    Random random = new Random(1);
    Binding last = new Binding(Type.NUMBER, () -> new Plain.Lit(1));
    List<Binding> all = new ArrayList<>(List.of(last));
    while (all.size() < size) {
      Binding other = all.get(shape.pick(all.size(), random));
      Plain constant = new Plain.Lit(all.size());
      // A repeat or an aside is off the chain, and so is dead unless something picks it.
      switch (random.nextInt(8)) {
        case 0 -> all.add(new Binding(other.type(), other.value()));
        case 1 -> all.add(new Binding(Type.NUMBER, () -> add(other.use(), constant)));
        default -> {
          last = link(random, last, other.use(), constant);
          all.add(last);
        }
      }
    }
    return Plain.lets(
        all.stream().map(each -> new Plain.Def(each.name(), each.value().get())).toList(),
        shape == Shape.TUPLE
            ? new Plain.Tuple(all.stream().map(Binding::use).toList())
            : last.use());
  }

  private static Binding link(Random random, Binding last, Plain other, Plain constant) {
    Plain previous = last.use();
    return switch (random.nextInt(6)) {
      case 0 -> new Binding(last.type(), () -> new Plain.Var(last.name()));
      case 1 -> new Binding(Type.NUMBER, () -> add(add(previous, constant), add(other, constant)));
      case 2 -> new Binding(Type.PAIR, () -> new Plain.Tuple(List.of(previous, other)));
      case 3 -> new Binding(Type.NUMBER, () -> block(add(previous, other), constant));
      case 4 -> new Binding(Type.FUNCTION, () -> withInvariant(add(previous, constant), other));
      default -> new Binding(Type.FUNCTION, () -> withInnerLambda(previous, other));
    };
  }

  /** {@code let t = a in let dead = t + t in let copy = t in copy + b} */
  private static Plain block(Plain a, Plain b) {
    return let(a, t -> let(add(t, t), dead -> let(t, copy -> add(copy, b))));
  }

  /** {@code \y. let u = y + b in let invariant = a in u + invariant} */
  private static Plain withInvariant(Plain a, Plain b) {
    return lambda(y -> let(add(y, b), u -> let(a, invariant -> add(u, invariant))));
  }

  /** {@code \y. (\z. let t = y + a in z + t) b} */
  private static Plain withInnerLambda(Plain a, Plain b) {
    return lambda(y -> new Plain.App(lambda(z -> let(add(y, a), t -> add(z, t))), b));
  }

  private static Plain add(Plain left, Plain right) {
    return new Plain.Add(left, right);
  }

  private static Plain let(Plain value, UnaryOperator<Plain> body) {
    Symbol name = Symbol.fresh();
    return new Plain.Let(name, value, body.apply(new Plain.Var(name)));
  }

  static Plain lambda(UnaryOperator<Plain> body) {
    Symbol parameter = Symbol.fresh();
    return new Plain.Lam(parameter, body.apply(new Plain.Var(parameter)));
  }
}
