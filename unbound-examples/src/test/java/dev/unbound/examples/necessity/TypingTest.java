package dev.unbound.examples.necessity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.examples.common.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
  private static final String NAMES = "new X:int in new Y:int in ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          box int[]                     | box int[X]                    | true
          box int[X]                    | box int[Y]                    | false
          box int[X, Y]                 | box int[Y, X, X]              | true
          box int[X] -> int             | box int -> int                | true
          box int -> int                | box int[X] -> int             | false
          box (box int)                 | box (box int[X])              | true
          forall p. box int[p]          | forall q # X. box int[q, Y]   | true
          forall p # X. int             | forall p. int                 | false
          fresh Z:int. box int[Z]       | fresh W:int. box int[W, X]    | true
          fresh X:int. box int[X]       | fresh W:int. box int[X]       | false
          fresh Z:int. int              | fresh Z:bool. int             | false
          """)
  void subtyping(String sub, String sup, boolean holds) {
    Cli.Result result =
        Cli.runOn(
            NAMES + "let f = \\a:(%s). (\\b:(%s). 0) a in 0".formatted(sub, sup), "necessity");
    if (holds) {
      assertEquals("0", result.lastLine());
    } else {
      result.assertError("expected type");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          X. Y. if true then box X else box Y                           $ fresh X:int. fresh Y:int. box int[X, Y]
          X. Y. if true then \\c:box int[X, Y]. 1 else \\c:box int[Y]. 2 $ fresh X:int. fresh Y:int. box int[Y] -> int
          \\c:box int[X]. 1                                             $ box int -> int
          {X = 1} \\y:int. X + y                                        $ int -> int
          X. box (box X)                                                $ fresh X:int. box (box int[X])
          X. box ({X = 1} box X)                                        $ fresh X:int. box (box int[X])
          X. /\\p # X. \\c:box int[p]. X. c                             $ fresh X:int. forall p # X. box int[p] -> fresh X1:int. box int[p]
          /\\p. \\c:box int[p]. new Z:int in Z. c                       $ forall p. box int[p] -> fresh Z:int. box int[p]
          X. (/\\p. \\c:(fresh X:int. box int[X, p]). c) [X]            $ fresh X:int. (fresh X1:int. box int[X1, X]) -> fresh X1:int. box int[X1, X]
          """)
  void findsTheLeastType(String term, String type) {
    assertEquals(type, Cli.runOn(NAMES + term, "necessity").lines().get(0));
    SoundnessTest.checkEveryStep(Parser.parse(NAMES + term));
  }

  /** After the first step, the body of the inner new has a type that mentions its name. */
  @Test
  void aTypeThatShrinksDoesNotLetANameEscape() {
    String program =
        "(\\use:(forall p. box int[p] -> int). new X:int in if true then use [X] else \\c:box int. 0)"
            + " (/\\p. \\c:box int[p]. 1)";
    assertEquals(4, SoundnessTest.checkEveryStep(Parser.parse(program)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '$',
      textBlock =
          """
          1 + X                                          $ 2:5: error: the name X is unresolved here
          X. X                                           $ 2:4: error: the name X is unresolved here
          {X = Y} X                                      $ 2:6: error: the name Y is unresolved here
          let box u = box X in {X = 1} u                 $ 2:30: error: cannot run u
          /\\p. \\c:box int[p]. let box u = c in u       $ cannot run u: its code, of type box int[p]
          \\u:unit. box Y                                $ the name Y escapes its scope in the type unit -> box int[Y]
          \\f:box int[Y] -> int. 0                       $ the name Y escapes
          /\\p # Y. 0                                    $ the name Y escapes
          \\x:int. box x                                 $ 2:13: error: x belongs to an earlier stage
          (X. box (X + Y)) @ Y                           $ Y already occurs in the type fresh X:int. box int[X, Y]
          new B:bool in (X. 1) @ B                       $ expected a name of type int, but B has type bool
          /\\p. \\c:box int[p]. X. c                     $ p in the type box int[p] may hold X
          /\\p. \\c:(fresh Z:int. box int[p]). c @ X     $ may hold X; declare it as p # X
          (/\\p # X. 0) [X]                              $ needs a support that avoids X
          /\\q. (/\\p # X. 0) [q]                        $ one with q may not
          let c = box X in new X:int in (\\d:box int[X]. 0) c $ expected type box int[X], found type box int[X1]
          new C:box int in 0                             $ a name must have a type made of
          \\a:(fresh C:box int. int). 0                  $ a name must have a type made of
          {X = true} 1                                   $ expected type int, found type bool
          if true then 1 else ()                         $ this branch has type unit, but another has int
          1 2                                            $ expected a function, found type int
          let box u = 1 in u                             $ expected code, found type int
          case box (box 1) of else 0                     $ code that is matched must have a type made of
          case box 1 of box true => 0 else 0             $ 2:19: error: expected type int, found type bool
          case box 1 of box (\\x:int. x) => 0 else 0     $ a function of int cannot match code of type int
          case box 1 of box ([A] + [A]) => 0 else 0      $ 2:27: error: A is bound twice
          case box 1 of box ([F] [A]) => 0 else 0        $ an argument with its type
          case box (\\x:int. x) of box (\\x:int. [B x x]) => 0 else 0 $ x is listed twice
          case box (\\x:int. x) of box (\\x:int. [B]) => x else 0     $ x is not in scope
          \\x:int. x. 1                                  $ expected a name, but x is a variable
          /\\p. p                                        $ expected a variable, but p is a support variable
          \\x. x                                         $ expected ':' and a type
          """)
  void refuses(String term, String message) {
    Cli.runOn(NAMES + "\n" + term, "necessity").assertError(message);
  }
}
