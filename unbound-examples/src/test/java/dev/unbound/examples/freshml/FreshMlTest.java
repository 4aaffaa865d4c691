package dev.unbound.examples.freshml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import dev.unbound.examples.common.Samples;
import dev.unbound.examples.common.Source;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FreshMlTest {
  @TestFactory
  Stream<DynamicTest> samples() {
    return Samples.of("freshml");
  }

  @Test
  void samplesRoundTrip() {
    for (var file : Samples.files("freshml")) {
      Program program = Parser.program(Source.read(file));
      assertEquals(program, Parser.program(new Source(Printer.print(program))), file.toString());
    }
  }

  @Test
  void showPrintsTheProgramFirst() {
    assertEquals(
        List.of("fresh a;", "<a>a", "<name>name", "<a>a"),
        Cli.runOn("let fresh a (* note *) in <a>a end", "freshml", "--show").lines());
  }

  @Test
  void equalityIsAlphaEquivalence() {
    assertValue("true", "<a>a = <b>b");
    assertValue("false", "<a>b = <b>b");
    assertValue("false", "<a><b>(a, b) = <b><a>(a, b)");
    assertValue("true", "<a><a>a = <a><b>b");
    assertValue("true", "[<a>1] = [<b>1]");
  }

  @Test
  void swappingExchangesFreeAtomsEverywhere() {
    assertValue("(b, [a], <b1>(b1, b))", "swap a, b in (a, [b], <b>(b, a))");
    assertValue("b", "(swap a, b in fn () => a) ()");
    assertValue("(b, a)", "fun pair x y = (x, y); (swap a, b in pair a) a");
    assertValue("b", "fun f 0 = a | f n = g n and g n = f (n - 1); (swap a, b in g) 3");
  }

  @Test
  void eachMatchOfAnAbstractionMakesANewAtom() {
    assertValue(
        "[false, false, true]", "val v = <a>a val <x>p = v val <y>_ = v; [x = a, x = y, x = p]");
    assertValue("(false, true)", "val <x>(<y>z) = <a><a>a; (x = z, y = z)");
    assertValue("false", "fun new () = let fresh x in x end; new () = new ()");
  }

  @Test
  void patternsNestAndAreTriedInOrder() {
    assertValue("2", "case [<a>(1, a)] of [] => 0 | [<_>(0, _)] => 1 | <x>(n, y) :: _ => n + 1");
    assertValue("~7", "fun f true ~1 = 0 | f _ n = n * 2 - 5; f false ~1");
  }

  @Test
  void variablesHaveLexicalScope() {
    assertValue("(1, 2)", "val x = 1 fun f () = x val x = x + 1; (f (), x)");
    assertValue("3", "fun f f = f; f 3");
  }

  @Test
  void aConstructorIsAFunction() {
    assertValue("Box 1", "datatype t = Box of int; (fn make => make 1) Box");
  }

  @Test
  void typesArePrincipal() {
    assertType("<name>'a -> name * 'a", "fn <x>y => (x, y)");
    assertType("''a list -> ''a -> bool", "fn xs => fn x => xs = [x]");
    assertType("int * bool", "fun id x = x; (id 1, id true)");
    assertType("(int, 'a) either", "datatype ('a, 'b) either = L of 'a | R of 'b; L 1");
    assertType("(<name>unit) list", "fresh a; [<a>()]");
  }

  @Test
  void illTypedProgramsAreRefused() {
    assertFault("<fn x => x>2", "1:2", "only an equality type can be bound");
    assertFault("fresh a; swap a, true in a", "1:18", "expected type name, found bool");
    assertFault("val <x>y = (1, 2); x", "1:5", "expected type int * int, found <name>'a");
    assertFault("fn f => (f 1, f true)", "1:17", "expected type int, found bool");
    assertFault("fn f => let val g = fn x => f x in (g 1, g true) end", "found bool");
    assertFault("fn x => x x", "cannot contain itself");
    assertFault("fresh a; b", "1:10", "'b' is not defined");
    assertFault("datatype t = A of int; fn A => 1", "1:27", "needs an argument");
    assertFault("fn true x => 1", "takes no argument");
  }

  @Test
  void functionsHaveNoEqualityHoweverTheyAreHidden() {
    assertFault("fun same x = [x] = [x]; same (fn x => x)", "cannot compare functions");
    assertFault(
        "datatype a = A of b | Z and b = B of c and c = C of int -> int; Z = Z", "cannot compare");
    assertFault("datatype 'a box = Box of 'a; Box Box = Box Box", "cannot compare");
  }

  @Test
  void faultyDatatypesAreRefused() {
    assertFault("datatype t = A of u; 1", "1:19", "no type 'u'");
    assertFault("datatype t = A of list; 1", "'list' takes 1 argument, but has 0");
    assertFault("datatype t = A of 'a; 1", "'a is not a parameter");
    assertFault("datatype ('a, 'a) t = A; 1", "'a is repeated");
    assertFault("datatype t = A | A; 1", "1:18", "constructor 'A' already");
    assertFault("datatype name = A; 1", "type 'name' already");
    assertFault("datatype t = A of <int -> int>t; 1", "1:19", "only an equality type can be bound");
  }

  @Test
  void syntaxErrorsSayWhatToDo() {
    assertFault("val x = 1", "the program's result");
    assertFault("fn <x>x => x", "1:7", "'x' is bound twice");
    assertFault("fun f x x = x; 1", "1:9", "'x' is bound twice");
    assertFault("fun f x = 1 and f y = 2; 1", "'f' is defined twice");
    assertFault("fun f x = 1 | g y = 2; 1", "another clause of 'f'");
    assertFault("fun f x = 1 | f x y = 2; 1", "as many parameters");
    assertFault("fn Var x => x", "'Var' is not a constructor");
    assertFault("fresh a; (fn x => x) <a>a", "write (<x>e)");
    assertFault("1 + if true then 1 else 2", "parentheses");
    assertFault("let fresh a in a", "'end' to match the 'let' at 1:1");
  }

  @Test
  void runTimeFaultsShowTheValue() {
    assertFault("fresh a\nfun f [] = 0; f [a]", "2:5", "no clause matches [a]");
    assertFault("val (1, x) = (2, 3); x", "1:1", "does not match (2, 3)");
    assertFault("9223372036854775807 + 1", "does not fit in 64 bits");
  }

  /** All but the first would take quadratic or exponential time if each step cost the same. */
  @Test
  void loopsRunOutOfFuel() {
    for (String loop :
        List.of(
            "fun f x = 1 + f x; f 0",
            "fun f l = f (l @ l); f [a]",
            "fun f l = f (swap a, b in a :: l); f []",
            "fun f l = let val <_>m = <a>(a :: l) in f m end; f []",
            "fun f g = f (swap a, b in fn x => g a); f (fn x => x)",
            "datatype t = L | N of t * t fun f x y = x = y andalso f (N (x, x)) (N (y, y)); f L L")) {
      Cli.runOn("fresh a fresh b " + loop, "freshml", "--fuel", "100000")
          .assertError("<stdin>:1:", "out of fuel");
    }
  }

  @Test
  void swappingDoesNotUnfoldFunctionsThatShareOthers() {
    String layers =
        IntStream.range(0, 60)
            .mapToObj(i -> "fun f%s x = if x then f%s x else f%2$s true ".formatted(i + 1, i))
            .collect(Collectors.joining());
    assertValue("b", "fun f0 x = a " + layers + "; (swap a, b in f60) true");
  }

  @Test
  void longProgramsAndDeepValuesWork() {
    assertValue("10000", "val n = 0 " + "val n = n + 1 ".repeat(10_000) + "; n");
    assertValue(
        "true",
        "fun many 0 x = [] | many n x = x :: many (n - 1) x; <a>many 20000 a = <b>many 20000 b");
  }

  @Test
  void aTypeThatDoublesWithoutEndIsRefused() {
    assertFault(
        "fun f x = (x, x)\n" + "val f = fn x => f (f x)\n".repeat(6) + "; 1",
        ":6:",
        "this type has more than 1,000,000 parts");
  }

  @Test
  void aResultThatSharingMadeHugeIsRefusedUnlessAFunctionHidesIt() {
    String tree = "datatype t = L | N of t * t; val x = L " + "val x = N (x, x) ".repeat(40);
    assertFault(tree + "; x", "the result has more than 10,000,000 parts");
    assertFault(tree + "; (x, fn y => y)", "the result has more than 10,000,000 parts");
    assertEquals("(1, fn)", Cli.runOn(tree + "fun k a b = a; (1, k x)", "freshml").lastLine());
  }

  /** The program may use two atoms, a and b. */
  private static void assertValue(String expected, String program) {
    assertEquals(expected, Cli.runOn("fresh a fresh b; " + program, "freshml").lastLine());
  }

  private static void assertType(String expected, String program) {
    assertEquals(expected, Cli.runOn(program, "freshml").lines().get(0));
  }

  private static void assertFault(String program, String... parts) {
    Cli.runOn(program, "freshml").assertError(parts);
  }
}
