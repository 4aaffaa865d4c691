package dev.unbound.benchmarks.inference;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.benchmarks.inference.Code.App;
import dev.unbound.benchmarks.inference.Code.Both;
import dev.unbound.benchmarks.inference.Code.Lam;
import dev.unbound.benchmarks.inference.Code.Let;
import dev.unbound.benchmarks.inference.Code.Lit;
import dev.unbound.benchmarks.inference.Code.Part;
import dev.unbound.benchmarks.inference.Code.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Generates chains of lets. Two in three are polymorphic, and each is defined from earlier ones,
 * which may be anywhere above it.
 */
public final class Programs {
  private final Random random = new Random(1);
  private final List<Pair<Name<Code>, Embed<Code>>> definitions = new ArrayList<>();

  /** The names so far of each kind. All those of one kind have the same type. */
  private final ListMultimap<Kind, Name<Code>> names = ArrayListMultimap.create();

  private enum Kind {
    IDENTITY,
    COMPOSE,
    SWAP,
    TWICE,
    PAIR,
    NUMBER
  }

  private Programs() {}

  /** A program that ends in the latest definition of each kind. */
  public static Code of(int bindings) {
    Programs program = new Programs();
    Kind[] kinds = Kind.values();
    for (int i = 0; i < bindings; i++) {
      program.define(kinds[i % kinds.length]);
    }
    Code result = new Lit(0);
    for (Kind kind : kinds) {
      result = new Both(new Var(Iterables.getLast(program.names.get(kind))), result);
    }
    for (Pair<Name<Code>, Embed<Code>> definition : Lists.reverse(program.definitions)) {
      result = new Let(Bind.of(definition, result));
    }
    return result;
  }

  private void define(Kind kind) {
    Code value =
        switch (kind) {
          case IDENTITY ->
              fn(
                  x ->
                      names.containsKey(kind)
                          ? call(any(Kind.COMPOSE), any(kind), any(kind), x)
                          : x);
          case COMPOSE -> fn(f -> fn(g -> fn(x -> call(f, call(any(Kind.IDENTITY), g, x)))));
          case SWAP ->
              fn(p -> new Both(new Part(false, p), call(any(Kind.IDENTITY), new Part(true, p))));
          case TWICE -> fn(f -> call(any(Kind.COMPOSE), f, f));
          case PAIR -> call(any(Kind.SWAP), new Both(any(Kind.NUMBER), new Lit(1)));
          case NUMBER -> new Part(true, call(any(Kind.TWICE), any(Kind.SWAP), any(Kind.PAIR)));
        };
    Name<Code> name = Name.fresh(Code.class, "d");
    definitions.add(new Pair<>(name, new Embed<>(value)));
    names.put(kind, name);
  }

  private Code any(Kind kind) {
    List<Name<Code>> all = names.get(kind);
    return all.isEmpty() ? new Lit(0) : new Var(all.get(random.nextInt(all.size())));
  }

  private static Code fn(UnaryOperator<Code> body) {
    Name<Code> name = Name.fresh(Code.class, "x");
    return new Lam(Bind.of(name, body.apply(new Var(name))));
  }

  private static Code call(Code function, Code... arguments) {
    return Stream.of(arguments).reduce(function, App::new);
  }
}
