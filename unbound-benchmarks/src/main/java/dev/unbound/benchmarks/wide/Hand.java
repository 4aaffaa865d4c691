package dev.unbound.benchmarks.wide;

import java.util.List;
import java.util.Set;

/**
 * The language by hand. It is locally nameless, the quickest form for these three operations: a
 * binder is just its body, the records' own {@code equals} is alpha-equivalence, and substitution
 * cannot capture. Unchanged subterms are shared.
 */
@SuppressWarnings("ReferenceEquality") // Identity is how an unchanged subterm is recognised.
public sealed interface Hand {
  default Hand subst(String x, Hand v) {
    return this;
  }

  default void addFree(Set<String> names) {}

  private static List<Hand> substAll(List<Hand> terms, String x, Hand v) {
    Hand[] changed = null;
    for (int i = 0; i < terms.size(); i++) {
      Hand term = terms.get(i).subst(x, v);
      if (term != terms.get(i)) {
        changed = changed == null ? terms.toArray(new Hand[0]) : changed;
        changed[i] = term;
      }
    }
    return changed == null ? terms : List.of(changed);
  }

  private static void addAllFree(List<Hand> terms, Set<String> names) {
    for (int i = 0; i < terms.size(); i++) {
      terms.get(i).addFree(names);
    }
  }

  record Bound(int index) implements Hand {}

  record Var(String name) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      return name.equals(x) ? v : this;
    }

    @Override
    public void addFree(Set<String> names) {
      names.add(name);
    }
  }

  record Int(int value) implements Hand {}

  record Bool(boolean value) implements Hand {}

  record Text(String value) implements Hand {}

  record Unit() implements Hand {}

  record Lam(Hand scope) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = scope.subst(x, v);
      return a == scope ? this : new Lam(a);
    }

    @Override
    public void addFree(Set<String> names) {
      scope.addFree(names);
    }
  }

  record Fix(Hand scope) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = scope.subst(x, v);
      return a == scope ? this : new Fix(a);
    }

    @Override
    public void addFree(Set<String> names) {
      scope.addFree(names);
    }
  }

  record Let(Hand value, Hand scope) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = value.subst(x, v);
      Hand b = scope.subst(x, v);
      return a == value && b == scope ? this : new Let(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      value.addFree(names);
      scope.addFree(names);
    }
  }

  record For(Hand from, Hand to, Hand scope) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = from.subst(x, v);
      Hand b = to.subst(x, v);
      Hand c = scope.subst(x, v);
      return a == from && b == to && c == scope ? this : new For(a, b, c);
    }

    @Override
    public void addFree(Set<String> names) {
      from.addFree(names);
      to.addFree(names);
      scope.addFree(names);
    }
  }

  record Try(Hand body, Hand handler) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = body.subst(x, v);
      Hand b = handler.subst(x, v);
      return a == body && b == handler ? this : new Try(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      body.addFree(names);
      handler.addFree(names);
    }
  }

  record Match(Hand subject, Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = subject.subst(x, v);
      Hand b = left.subst(x, v);
      Hand c = right.subst(x, v);
      return a == subject && b == left && c == right ? this : new Match(a, b, c);
    }

    @Override
    public void addFree(Set<String> names) {
      subject.addFree(names);
      left.addFree(names);
      right.addFree(names);
    }
  }

  record App(Hand function, Hand argument) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = function.subst(x, v);
      Hand b = argument.subst(x, v);
      return a == function && b == argument ? this : new App(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      function.addFree(names);
      argument.addFree(names);
    }
  }

  record Call(String function, List<Hand> arguments) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      List<Hand> a = substAll(arguments, x, v);
      return a == arguments ? this : new Call(function, a);
    }

    @Override
    public void addFree(Set<String> names) {
      addAllFree(arguments, names);
    }
  }

  record Tuple(List<Hand> items) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      List<Hand> a = substAll(items, x, v);
      return a == items ? this : new Tuple(a);
    }

    @Override
    public void addFree(Set<String> names) {
      addAllFree(items, names);
    }
  }

  record Block(List<Hand> steps, Hand result) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      List<Hand> a = substAll(steps, x, v);
      Hand b = result.subst(x, v);
      return a == steps && b == result ? this : new Block(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      addAllFree(steps, names);
      result.addFree(names);
    }
  }

  record If(Hand test, Hand then, Hand otherwise) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = test.subst(x, v);
      Hand b = then.subst(x, v);
      Hand c = otherwise.subst(x, v);
      return a == test && b == then && c == otherwise ? this : new If(a, b, c);
    }

    @Override
    public void addFree(Set<String> names) {
      test.addFree(names);
      then.addFree(names);
      otherwise.addFree(names);
    }
  }

  record Add(Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = left.subst(x, v);
      Hand b = right.subst(x, v);
      return a == left && b == right ? this : new Add(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      left.addFree(names);
      right.addFree(names);
    }
  }

  record Sub(Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = left.subst(x, v);
      Hand b = right.subst(x, v);
      return a == left && b == right ? this : new Sub(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      left.addFree(names);
      right.addFree(names);
    }
  }

  record Mul(Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = left.subst(x, v);
      Hand b = right.subst(x, v);
      return a == left && b == right ? this : new Mul(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      left.addFree(names);
      right.addFree(names);
    }
  }

  record Less(Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = left.subst(x, v);
      Hand b = right.subst(x, v);
      return a == left && b == right ? this : new Less(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      left.addFree(names);
      right.addFree(names);
    }
  }

  record Equal(Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = left.subst(x, v);
      Hand b = right.subst(x, v);
      return a == left && b == right ? this : new Equal(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      left.addFree(names);
      right.addFree(names);
    }
  }

  record And(Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = left.subst(x, v);
      Hand b = right.subst(x, v);
      return a == left && b == right ? this : new And(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      left.addFree(names);
      right.addFree(names);
    }
  }

  record Or(Hand left, Hand right) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = left.subst(x, v);
      Hand b = right.subst(x, v);
      return a == left && b == right ? this : new Or(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      left.addFree(names);
      right.addFree(names);
    }
  }

  record Index(Hand array, Hand index) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = array.subst(x, v);
      Hand b = index.subst(x, v);
      return a == array && b == index ? this : new Index(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      array.addFree(names);
      index.addFree(names);
    }
  }

  record Assign(Hand target, Hand value) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = target.subst(x, v);
      Hand b = value.subst(x, v);
      return a == target && b == value ? this : new Assign(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      target.addFree(names);
      value.addFree(names);
    }
  }

  record While(Hand test, Hand body) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = test.subst(x, v);
      Hand b = body.subst(x, v);
      return a == test && b == body ? this : new While(a, b);
    }

    @Override
    public void addFree(Set<String> names) {
      test.addFree(names);
      body.addFree(names);
    }
  }

  record Not(Hand operand) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = operand.subst(x, v);
      return a == operand ? this : new Not(a);
    }

    @Override
    public void addFree(Set<String> names) {
      operand.addFree(names);
    }
  }

  record Throw(Hand operand) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = operand.subst(x, v);
      return a == operand ? this : new Throw(a);
    }

    @Override
    public void addFree(Set<String> names) {
      operand.addFree(names);
    }
  }

  record Select(Hand subject, String field) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = subject.subst(x, v);
      return a == subject ? this : new Select(a, field);
    }

    @Override
    public void addFree(Set<String> names) {
      subject.addFree(names);
    }
  }

  record Project(Hand tuple, int position) implements Hand {
    @Override
    public Hand subst(String x, Hand v) {
      Hand a = tuple.subst(x, v);
      return a == tuple ? this : new Project(a, position);
    }

    @Override
    public void addFree(Set<String> names) {
      tuple.addFree(names);
    }
  }
}
