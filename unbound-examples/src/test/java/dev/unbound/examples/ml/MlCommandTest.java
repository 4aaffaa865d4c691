package dev.unbound.examples.ml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Fuel;
import dev.unbound.examples.common.Samples;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MlCommandTest {
  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("ml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          1 + 2 * 3 - 4 - 5 # int # -2
          -(1 + 2) * -3 - -1 # int # 10
          let f x = x + 1 in -f 2 # int # -3
          1 + if 1 < 2 then 3 else 4 # int # 4
          (* a (* nested *) comment *) () # unit # ()
          1 :: 2 :: [] == [1, 2] # bool # true
          ([(1, true)] == [(1, false)], [1] == [], true == true) # bool * bool * bool # (false, false, true)
          [] # 'a list # []
          [[(1, ())], []] # (int * unit) list list # [[(1, ())], []]
          fn f g x => f (g x) # ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b # <fn>
          fn (a, b) _ => (b, a) # 'a * 'b -> 'c -> 'b * 'a # <fn>
          (fn x x => x) 1 2 # int # 2
          let argument = 1 in (fn (a, _) => a + argument) (2, 3) # int # 3
          let id = fn x => x in (id 1, id true) # int * bool # (1, true)
          let e = (fn x => x) [] in (1 :: e, true :: e) # int list * bool list # ([1], [true])
          letrec id = fn x => x in (id 1, id true) # int * bool # (1, true)
          fn x => let y = x in y + 1 # int -> int # <fn>
          fn f => let g = fn x => f x in g # ('a -> 'b) -> 'a -> 'b # <fn>
          let x = 1 in let f = fn _ => x in let x = 2 in f x # int # 1
          let* x = 1; x = x + 1; x = x * 5 in x # int # 10
          let _ = 1 and _ = 2 in 3 # int # 3
          letrec a = 2 and b = f 3 and f = fn n => n * a in b # int # 6
          case (-1, [true, false]) of (1, _) => 1 | (-1, [_]) => 2 | (-1, [true, b]) => 3 | _ => 4 # int # 3
          let größe = 1 and λ = 2 in größe + λ # int # 3
          if true then [] else [1] # int list # []
          let f p = case p of (0, x, y) | (1, y, x) => x - y | _ => 0 in (f (0, 5, 3), f (1, 5, 3), f (2, 5, 3)) # int * int * int # (2, -2, 0)
          fn ((x, []) | (_, x :: _)) => x # 'a * 'a list -> 'a # <fn>
          case [2, 7] of (1 | 2) :: ([x] | [_, x]) => x # int # 7
          """)
  void printsTheTypeAndThenTheValue(String program, String type, String value) {
    assertEquals(List.of(type, value), Cli.runOn(program, "ml").lines());
    assertEquals(List.of(type, value), Cli.runOn(program, "ml", "--optimise").lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          "" # 1:1 # expected an expression, found the end of the input
          let x = 1 # 1:10 # expected 'in'
          (1, 2] # 1:6 # expected ')' to match the '(' at 1:1
          fn => 1 # 1:4 # expected a name or a pattern
          1 == 2 == 3 # 1:8 # comparisons do not chain
          let x = 1 and x = 2 in x # 1:15 # 'x' is defined twice
          letrec f x = 1 and f y = 2 in f # 1:20 # 'f' is defined twice
          case (1, 2) of (x, x) => x # 1:20 # 'x' is bound twice
          case (1, 2) of (x, y) | (x, 1) => x # 1:20 # 'y' must be bound on both sides of '|'
          case (1, 2) of (x, 1) | (x, y) => x # 1:29 # 'y' must be bound on both sides of '|'
          case (1, 2) of (x, 1) | (x, x) => x # 1:29 # 'x' is bound twice
          case (1, true) of (x, _) | (_, x) => x # 1:19 # expected type int * bool, found int * int
          (fn (a, b) => a == b) (1, true) # 1:23 # expected type int * int, found int * bool
          let x = 1 and y = x in y # 1:19 # 'x' is not defined
          let* x = y; y = 1 in x # 1:10 # 'y' is not defined
          let f n = f n in f # 1:11 # 'f' is not defined
          1 + true # 1:5 # expected type int, found bool
          let unused = 1 + true in 2 # 1:18 # expected type int, found bool
          [1, true] # 1:5 # expected type int, found bool
          1 2 # 1:1 # expected type int -> 'a, found int
          fn x => x x # 1:9 # a type cannot contain itself
          case (1, 2) of (a, b, c) => a # 1:16 # expected type int * int, found 'a * 'b * 'c
          fn x => let y = x in (y 1, y true) # 1:30 # expected type int, found bool
          letrec f x = (f 1, f true) in f # 1:22 # expected type int, found bool
          letrec x = x + 1 in x # 1:12 # 'x' may need 'x' before that has a value
          letrec a = f 1 and f n = b and b = 2 in a # 1:26 # 'a' may need 'b'
          let f x = x in let unused = f == f in 1 # 1:31 # functions cannot be compared
          let a = case 1 of 2 => 3 and b = case 4 of 5 => 6 in b + a # 1:9 # no pattern matches
          (fn _ => 1) (case 1 of 2 => 3) # 1:14 # no pattern matches
          letrec f n = f n and unused = f 1 in 2 # 1:14 # out of fuel
          letrec f n = f (n * n) in f 2 # 1:19 # out of fuel
          """)
  void reportsAFaultAtItsPosition(String program, String position, String message) {
    String place = "<stdin>:" + position + ": error: ";
    Cli.runOn(program, "ml", "--fuel", "1000").assertError(place, message);
    Cli.runOn(program, "ml", "--fuel", "1000", "--optimise").assertError(place, message);
  }

  @Test
  void showsTheProgramAfterEachPass() {
    assertEquals(
        """
        -- after let* expansion
        fn y =>
          let shift = fn n => n + y in
          let scale = 2 * 3 in
          let unused = y * y in
          fn y1 => shift y1 * scale

        -- after inlining
        fn y =>
          let unused = y * y in
          fn y1 => (y1 + y) * (2 * 3)

        -- after dead-binding removal
        fn y y1 => (y1 + y) * (2 * 3)

        -- after constant folding
        fn y y1 => (y1 + y) * 6

        -- after conversion to A-normal form
        fn y y1 =>
          let* t = y1 + y in
          t * 6

        int -> int -> int
        <fn>
        """
            .lines()
            .toList(),
        Cli.run("ml", "--show", "../samples/ml/passes.ml").lines());
  }

  @Test
  void refusesATypeThatDoublesWithoutEnd() {
    String program = "let* f = fn x => (x, x)" + "; f = fn x => f (f x)".repeat(6) + " in f 1";
    Cli.runOn(program, "ml").assertError("this type has more than 1,000,000 parts");
  }

  @Test
  void spendsFuelOnValuesThatSharingMadeHuge() {
    String doubling = "let* x = 1" + "; x = [x, x]".repeat(50);
    Cli.runOn(doubling + " in x", "ml", "--fuel", "1000").assertError("out of fuel");
    Cli.runOn(doubling + " in x == x", "ml", "--fuel", "1000").assertError("out of fuel");
  }

  @Test
  void blamesTheProgramWhenPrintingRunsOutOfFuel() {
    Cli.runOn(" [1, 2, 3]", "ml", "--fuel", "2").assertError(":1:2: error: out of fuel");
    Cli.runOn(" [1, 2, 3]", "ml", "--fuel", "2", "--optimise")
        .assertError(":1:2: error: out of fuel");
  }

  @Test
  void makesTailCallsWithoutStack() {
    Expr count = Programs.parse("letrec f n = if n == 0 then 7 else f (n - 1) in f 100000");
    assertEquals("7", Evaluator.run(count, Fuel.standard()));
  }
}
