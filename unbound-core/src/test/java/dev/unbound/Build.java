package dev.unbound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Throwables;
import dev.unbound.internal.walk.Walk;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** Short ways to write terms and to check them. */
public final class Build {
  static final Name<Expr> X = name("x");
  static final Name<Expr> Y = name("y");
  static final Name<Expr> Z = name("z");
  static final Name<Type> A = Name.of(Type.class, "a");
  static final Name<Type> B = Name.of(Type.class, "b");
  static final Expr ONE = new Expr.Lit(1);
  static final Expr TWO = new Expr.Lit(2);

  private Build() {}

  static Name<Expr> name(String text) {
    return Name.of(Expr.class, text);
  }

  static List<Name<Expr>> names(int count) {
    return IntStream.range(0, count).mapToObj(i -> name("v" + i)).toList();
  }

  static Expr v(Name<Expr> name) {
    return new Expr.Var(name);
  }

  static Type tv(Name<Type> name) {
    return new Type.TVar(name, Optional.empty());
  }

  /** An expression that is the type variable {@code name}, annotated with {@code size}. */
  static Expr sized(Name<Type> name, Expr size) {
    return new Expr.Quote(new Type.TVar(name, Optional.of(size)));
  }

  static Expr app(Expr function, Expr argument) {
    return new Expr.App(function, argument);
  }

  static Expr tuple(Expr... items) {
    return new Expr.Tuple(List.of(items));
  }

  static Expr uses(List<Name<Expr>> names) {
    return new Expr.Tuple(names.stream().map(Build::v).toList());
  }

  static Expr note(Expr hidden) {
    return new Expr.Note(new Ignore<>(hidden));
  }

  static Expr lam(Name<Expr> name, Expr body) {
    return new Expr.Lam(Bind.of(name, body));
  }

  static Expr lams(List<Name<Expr>> names, Expr body) {
    Expr term = body;
    for (int i = names.size() - 1; i >= 0; i--) {
      term = lam(names.get(i), term);
    }
    return term;
  }

  static Bind<Name<Expr>, Expr> scope(Expr lambda) {
    return ((Expr.Lam) lambda).scope();
  }

  static Pair<Name<Expr>, Embed<Expr>> def(Name<Expr> name, Expr value) {
    return new Pair<>(name, new Embed<>(value));
  }

  /** Every notion of equality must say yes. */
  static void assertAlike(Object expected, Object actual) {
    assertEquals(expected, actual);
    assertEquals(expected.hashCode(), actual.hashCode());
    assertTrue(Terms.alphaEquals(actual, expected));
    assertEquals(Terms.alphaHash(expected), Terms.alphaHash(actual));
    assertEquals(0, Terms.compare(expected, actual));
  }

  /** Every notion of equality must say no. */
  static void assertApart(Object a, Object b) {
    assertNotEquals(a, b);
    assertFalse(Terms.alphaEquals(a, b));
    assertFalse(Terms.alphaEquals(b, a));
    assertFalse(Terms.alphaEquals(buried(a), buried(b)));
    assertEquals(-1, Integer.signum(Terms.compare(a, b)) * Integer.signum(Terms.compare(b, a)));
  }

  /** So far down that no generated code is used to recurse. */
  private static Object buried(Object term) {
    return Stream.iterate(term, t -> new Pair<>(t, 0)).skip(Walk.ROOM).findFirst().orElseThrow();
  }

  static void assertRefused(Executable call, String... words) {
    assertFails(IllegalArgumentException.class, call, words);
  }

  static void assertFails(Class<? extends Exception> type, Executable call, String... words) {
    String message = assertThrows(type, call).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), () -> "Expected \"" + word + "\" in: " + message);
    }
  }

  public static void withStack(int kilobytes, Runnable work) {
    FutureTask<?> task = new FutureTask<>(work, null);
    Thread thread = new Thread(null, task, "sized-stack", kilobytes * 1024L);
    thread.setDaemon(true);
    thread.start();
    try {
      task.get();
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw new AssertionError(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
