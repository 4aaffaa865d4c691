package dev.unbound.examples.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LexerTest {
  private static final Lexer LEXER =
      Lexer.standard()
          .withKeywords("let", "let*", "pair?", "forall")
          .withSymbols("=", "==", "=>", "*", "\\", "_", "-")
          .withAlias("λ", "\\")
          .withAlias("∀", "forall")
          .withBlockComments("(*", "*)");

  private static String read(Lexer lexer, String text, Function<Token, String> show) {
    List<String> shown = new ArrayList<>();
    for (Tokens tokens = lexer.tokens(new Source(text)); !tokens.atEnd(); ) {
      shown.add(show.apply(tokens.next()));
    }
    return String.join(" ", shown);
  }

  private static String kinds(String text) {
    return read(LEXER, text, t -> t.kind().name().charAt(0) + ":" + t.text());
  }

  private static String fault(String text, Function<Tokens, ?> parser) {
    ProgramException e =
        assertThrows(ProgramException.class, () -> parser.apply(LEXER.tokens(new Source(text))));
    return e.position() + " " + e.message();
  }

  @Test
  void theLongestMatchWins() {
    assertEquals("S:== S:=> S:=", kinds("===>="));
    assertEquals("K:let* K:let S:* I:letter K:pair? I:pair", kinds("let* let * letter pair? pair"));
    assertEquals("S:_ I:_x", kinds("_ _x"));
  }

  @Test
  void aliasesReadAsWhatTheyMean() {
    assertEquals("S:\\ I:x K:forall I:μήλο", kinds("λx ∀μήλο"));
  }

  @Test
  void identifiersTakeAnyScriptAndMarks() {
    assertEquals("I:x' I:x₁ I:变量 I:𝑥 I:a_1 I:caf\u00e9", kinds("x' x₁ 变量\u00a0𝑥 a_1 cafe\u0301"));
  }

  @Test
  void commentsNestAndLinesAreCounted() {
    assertEquals(
        "1:1true 1:3false 3:10true 4:2true",
        read(
            LEXER,
            "𝑥 b -- c\r\n(* (* \r*) d *)  e\n\tf",
            t -> t.position().toString() + t.startsLine()));
  }

  @Test
  void faultsSayWhatAndWhere() {
    assertEquals("1:3 unexpected character '$'", fault("a $", Tokens::next));
    assertEquals(
        "1:2 unexpected character U+200B ZERO WIDTH SPACE", fault("a\u200b", Tokens::next));
    assertEquals("1:3 this comment is never closed; add '*)'", fault("a (* (* *)", Tokens::next));
    assertEquals("1:1 expected a name, found the keyword 'let'", fault("let", Tokens::identifier));
    assertEquals(
        "1:4 expected a name, found the end of the input",
        fault("a =\n\n", t -> t.separated("=", t::identifier)));
    assertEquals(
        "1:1 this integer is too large; the largest is 9223372036854775807",
        fault("9223372036854775808", t -> t.longInteger("-")));
    assertEquals(
        "1:1 this integer is too small; the smallest is -9223372036854775808",
        fault("-9223372036854775809", t -> t.longInteger("-")));
    assertEquals("1:2 expected an integer, found 'x'", fault("-x", t -> t.integer("-")));
  }

  @Test
  void integersReachBothEndsOfTheirRange() {
    Tokens tokens =
        LEXER.tokens(new Source("9223372036854775807 -9223372036854775808 -09223372036854775808"));
    assertEquals(Long.MAX_VALUE, tokens.longInteger("-"));
    assertEquals(Long.MIN_VALUE, tokens.longInteger("-"));
    assertEquals(Long.MIN_VALUE, tokens.longInteger("-"));
  }
}
