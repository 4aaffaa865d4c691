package dev.unbound.examples.ml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          EXPANSION # let* x = x; x = f x in x # let a = x in let b = f a in b
          INLINING # let x = y in fn y => x + y # fn z => y + z
          INLINING # let x = y and y = f x in (x, y) # let a = f x in (y, a)
          INLINING # let add a b = a + b in add 1 (f 2) # let b = f 2 in 1 + b
          INLINING # (fn x => x + x) (f 1) # let x = f 1 in x + x
          INLINING # let k = 2 * 3 and n = a * b in k + n + n # let n = a * b in 2 * 3 + n + n
          DEAD_BINDINGS # let a = x + 1 in let b = [a] in 2 # 2
          DEAD_BINDINGS # let* a = 1; b = a; c = f a; d = 2 in d # let* a = 1; c = f a; d = 2 in d
          DEAD_BINDINGS # letrec f x = g x and g x = f x and h x = h x in h # letrec h x = h x in h
          DEAD_BINDINGS # let a = x == 1 and b = x == y in 0 # let b = x == y in 0
          FOLDING # fn x => if 1 + 1 == 2 then x * (2 - 5) else 0 # fn x => x * -3
          FOLDING # (true == false, 2 < 1, true :: []) # (false, false, true :: [])
          NORMAL_FORM # f (g 1) (h 2) # let* a = g 1; b = f a; c = h 2 in b c
          NORMAL_FORM # (let x = f 1 in x) + x # let* y = f 1 in y + x
          NORMAL_FORM # if f t then g (g t) else 0 # let* a = f t in if a then let* b = g t in g b else 0
          """)
  void rewrites(Pass pass, String before, String after) {
    assertEquals(Programs.parse(after), pass.apply(Programs.parse(before)));
  }

  @Test
  void inliningLeavesALargeFunction() {
    Expr program = Programs.parse("let f x = x" + " + x".repeat(20) + " in f (f 1)");
    assertEquals(program, Pass.INLINING.apply(program));
  }

  @Test
  void inliningStopsShortOfATowerOfCalls() {
    Expr tower = Programs.parse("let t f x = f (f x) in t t t t t (fn n => n + 1) 0");
    long nodes = Terms.subterms(Expr.class, Pass.INLINING.apply(tower)).count();
    assertTrue(nodes < 1000, nodes + " nodes");
  }
}
