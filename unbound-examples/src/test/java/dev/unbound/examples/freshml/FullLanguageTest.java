package dev.unbound.examples.freshml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figure 1 as it is printed, and the extensions of Remark 2.2. */
class FullLanguageTest {
  private static Cli.Result run(String program) {
    return Cli.runOn("fresh a fresh b fresh c; " + program, "freshml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          <(a, b)>(b, a) = <(b, a)>(a, b) $ bool $ true
          <(a, b)>(a, b) = <(a, b)>(b, a) $ bool $ false
          <(a, a)>1 = <(a, b)>1 $ bool $ false
          <[a, b]>c = <[b, a]>c $ bool $ true
          <[a]>b = <[b]>b $ bool $ false
          <[a]>1 = <[a, b]>1 $ bool $ false
          <1>a = <2>a $ bool $ false
          <<a>a>a = <<b>b>b $ bool $ false
          <<a>(a, b)>b = <<c>(c, a)>a $ bool $ true
          <(a, b)>(b, c) $ <name * name>(name * name) $ <(a, b)>(b, c)
          swap a, c in <[a, b]>[a, c] = <[c, b]>[c, a] $ bool $ false
          (swap a, c in <[a, b]>[a, c]) = <[c, b]>[c, a] $ bool $ true
          val <(x, y)>z = <(a, b)>b; (x = a, y = b, z = y) $ bool * bool * bool $ (false, false, true)
          case <(2, a)>a of <(1, _)>_ => 1 | <(n, _)>_ => n $ int $ 2
          fun close p e = <p>e; (close a 1, close [b] b) $ <name>int * <name list>name $ (<a>1, <[b]>b)
          bindable type name datatype t = V of name; V a $ t $ V a
          bindable type v bindable_type w fresh x : v fresh y : w; (x, y) $ v * w $ (x, y)
          bindable type v; datatype t = V of v; let fresh x in V x end $ t $ V x
          bindable type v; fresh x : v; fun new () = let fresh n in n end; (new () = x, new () = a) $ bool * bool $ (false, false)
          val bindable = fn x => x val type = 1; bindable type $ int $ 1
          datatype t = A of int | B of int; case B 2 of (A x => x | B y => y + 1) $ int $ 3
          case (1, 2) of (x, y) => y $ int $ 2
          case 1 of 1 => case 2 of (3 => 0 | _ => 5) | _ => 6 $ int $ 5
          datatype bool = true | false and t = C of name; true $ bool $ true
          true andalso if true then true else false $ bool $ true
          """)
  void hasTypeAndValue(String program, String type, String value) {
    assertEquals(List.of(type, value), run(program).lines());
    List<String> shown =
        Cli.runOn("fresh a fresh b fresh c; " + program, "freshml", "--show").lines();
    String reprinted = String.join("\n", shown.subList(0, shown.size() - 2));
    assertEquals(List.of(type, value), Cli.runOn(reprinted, "freshml").lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      quoteCharacter = '`',
      textBlock =
          """
          bindable type v; fresh x : v fresh y : name; swap x, y in 1 $ expected type v, found name
          bindable type v; fresh x : v fresh y : name; val z = let fresh n in n end; (z = x, z = y) $ expected type v, found name
          swap (a, b), (b, a) in 1 $ expected type name, found name * name
          fresh x : int; x $ a type declared with 'bindable type'
          bindable type int; 1 $ type 'int' already
          bindable type v; bindable type v; 1 $ type 'v' already
          fun close p = <p>1; close [fn x => x] $ only an equality type can be bound
          datatype f = F of int -> int and t = T of <f>t; 1 $ only an equality type can be bound
          datatype bool = true | false | maybe; 1 $ constructor 'true' already
          """)
  void isRefused(String program, String message) {
    run(program).assertError(message);
  }
}
