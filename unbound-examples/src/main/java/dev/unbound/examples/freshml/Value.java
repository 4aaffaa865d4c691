package dev.unbound.examples.freshml;

import static com.google.common.math.LongMath.saturatedAdd;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import java.util.List;
import java.util.Optional;

/**
 * What an expression evaluates to. Values are syntax, so the language's {@code swap} is {@link
 * Terms#swap}, its {@code =} is {@link Terms#alphaEquals}, and an abstraction is a {@link Bind}.
 */
@Syntax
sealed interface Value {
  /** The size of a function, and so of any value that holds one. */
  long UNKNOWN_SIZE = Long.MAX_VALUE;

  /** The number of nodes, which the {@link Meter} charges for. */
  default long size() {
    return this instanceof Closure || this instanceof Recursive ? UNKNOWN_SIZE : 1;
  }

  /** The sort of atoms. It has no variable case, because nothing is substituted for one. */
  record Atom(Name<Atom> name) implements Value {}

  record Int(long value) implements Value {}

  /**
   * {@code <binder>body}, which binds each free atom of its binder in both parts. They are listed
   * in the order that they occur in the binder, which no renaming changes.
   */
  record Abstraction(Bind<List<Name<Atom>>, Pair<Value, Value>> scope, long size) implements Value {
    Abstraction(Value binder, Value body) {
      this(
          Bind.of(List.copyOf(Terms.<Atom>freeNames(Atom.class, binder)), new Pair<>(binder, body)),
          saturatedAdd(binder.size(), body.size()));
    }
  }

  record Tuple(List<Value> items, long size) implements Value {
    Tuple(List<Value> items) {
      this(items, sizeAbove(items));
    }
  }

  record Nil() implements Value {}

  record Cons(Value head, Value tail, long size) implements Value {
    Cons(Value head, Value tail) {
      this(head, tail, sizeAbove(List.of(head, tail)));
    }
  }

  /** With no argument, this is a constant, or a constructor that has yet to be applied. */
  record Constructed(String constructor, Optional<Value> argument, long size) implements Value {
    Constructed(String constructor) {
      this(constructor, Optional.empty(), 1);
    }

    Constructed(String constructor, Value argument) {
      this(constructor, Optional.of(argument), sizeAbove(List.of(argument)));
    }
  }

  /**
   * A function and its arguments so far. The values of its free variables stand in its code, which
   * is how swapping reaches them.
   */
  record Closure(Match code, List<Value> arguments) implements Value {}

  /** One of a group of mutually recursive functions. */
  record Recursive(Bind<List<Name<Expr>>, List<Match>> group, int index) implements Value {}

  private static long sizeAbove(List<Value> parts) {
    long size = 1;
    for (Value part : parts) {
      size = saturatedAdd(size, part.size());
    }
    return size;
  }
}
