package dev.unbound.examples.common;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words, symbols and comments of one language. It is immutable: each method adds to a copy.
 *
 * <pre>{@code
 * Lexer lexer = Lexer.standard().withKeywords("let", "in").withSymbols("\\", ".", "=").withAlias("λ", "\\");
 * }</pre>
 *
 * <p>An identifier is a letter of any script or {@code _}, then letters, digits, {@code _} and
 * primes. An integer is a run of ASCII digits. Where several symbols match, the longest wins.
 */
public final class Lexer {
  private static final Lexer STANDARD =
      new Lexer(Set.of(), Map.of("(", "(", ")", ")"), Map.of("--", "\n"));

  private final Set<String> keywords;

  /** From each spelling to the text of its token. */
  final Map<String, String> symbols;

  /** From what opens a comment to what closes it. */
  final Map<String, String> comments;

  private Lexer(Set<String> keywords, Map<String, String> symbols, Map<String, String> comments) {
    this.keywords = Set.copyOf(keywords);
    this.symbols = Map.copyOf(symbols);
    this.comments = Map.copyOf(comments);
  }

  /** Identifiers, integers, parentheses, and comments from {@code --} to the end of the line. */
  public static Lexer standard() {
    return STANDARD;
  }

  /** Reserves words. One may end in punctuation, as {@code let*} and {@code pair?} do. */
  public Lexer withKeywords(String... words) {
    Set<String> all = new HashSet<>(keywords);
    all.addAll(List.of(words));
    return new Lexer(all, symbols, comments);
  }

  /** Adds symbols. One that is a letter, as {@code λ} is, cannot start an identifier. */
  public Lexer withSymbols(String... spellings) {
    Lexer lexer = this;
    for (String spelling : spellings) {
      lexer = lexer.withAlias(spelling, spelling);
    }
    return lexer;
  }

  /** Reads the symbol {@code spelling} as the symbol or keyword {@code meaning}. */
  public Lexer withAlias(String spelling, String meaning) {
    return new Lexer(keywords, plus(symbols, spelling, meaning), comments);
  }

  /** Adds comments such as {@code (* this *)}, which nest. */
  public Lexer withBlockComments(String open, String close) {
    return new Lexer(keywords, symbols, plus(comments, open, close));
  }

  /** The reserved words, which a printer must keep its names away from. */
  public Set<String> keywords() {
    return keywords;
  }

  /** Splits a source, or throws a {@link ProgramException} at a character that fits no token. */
  public Tokens tokens(Source source) {
    return new Tokens(new Scanner(this, source.text()).scan(), symbols.keySet());
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> larger = new HashMap<>(map);
    larger.put(key, value);
    return larger;
  }
}
