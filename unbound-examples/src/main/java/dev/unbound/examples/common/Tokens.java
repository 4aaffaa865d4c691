package dev.unbound.examples.common;

import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.examples.common.Token.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A cursor for a recursive-descent parser. Its faults are {@link ProgramException}s. */
public final class Tokens {
  /** How deep {@link #nested} goes. A {@link LargeStack} holds this many levels of any parser. */
  public static final int MAX_DEPTH = 250_000;

  private final List<Token> tokens;
  private final Set<String> symbols;
  private int index;
  private int depth;

  Tokens(List<Token> tokens, Set<String> symbols) {
    this.symbols = symbols;
    this.tokens = tokens;
  }

  /** The next token, which stays unread. */
  public Token peek() {
    return peek(0);
  }

  /** The token that many places after the next, or the end. */
  public Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  /** The tokens that have yet to be read. */
  public Stream<Token> remaining() {
    return tokens.subList(index, tokens.size()).stream();
  }

  /** Reads the next token. The end can be read any number of times. */
  public Token next() {
    Token token = peek();
    if (token.kind() != Kind.END) {
      index++;
    }
    return token;
  }

  /** Where the next token starts. */
  public Position position() {
    return peek().position();
  }

  /** Where the next token starts, as a component of a syntax node. */
  public Ignore<Position> here() {
    return new Ignore<>(position());
  }

  /** Whether the next token is one of these keywords or symbols. */
  public boolean at(String... texts) {
    for (String text : texts) {
      if (peek().is(text)) {
        return true;
      }
    }
    return false;
  }

  public boolean atIdentifier() {
    return peek().kind() == Kind.IDENTIFIER;
  }

  public boolean atInteger() {
    return peek().kind() == Kind.INTEGER;
  }

  /** Whether an integer is next, with or without a {@code -} before it. */
  public boolean atSignedInteger() {
    return peek(at("-") ? 1 : 0).kind() == Kind.INTEGER;
  }

  public boolean atEnd() {
    return peek().kind() == Kind.END;
  }

  /** Whether a line break, or either end of the input, comes just before the next token. */
  public boolean atLineStart() {
    return peek().startsLine();
  }

  /** Reads the keyword or symbol if it is next, and says whether it was. */
  public boolean accept(String text) {
    boolean found = peek().is(text);
    if (found) {
      index++;
    }
    return found;
  }

  /** Reads the keyword or symbol, which must be next. */
  public Token expect(String text) {
    if (!peek().is(text)) {
      throw expected("'" + text + "'");
    }
    return next();
  }

  /** As {@link #expect}, for a bracket: the fault also says where its partner is. */
  public Token expectClosing(String text, Token opening) {
    if (!peek().is(text)) {
      throw expected(
          "'%s' to match the '%s' at %s".formatted(text, opening.text(), opening.position()));
    }
    return next();
  }

  public void expectEnd() {
    if (!atEnd()) {
      throw expected("the end of the input");
    }
  }

  /** Reads an identifier, which must be next. */
  public String identifier() {
    if (!atIdentifier()) {
      throw expected("a name");
    }
    return next().text();
  }

  public <S> Name<S> name(Class<S> sort) {
    return Name.of(sort, identifier());
  }

  /** Reads an integer of any size, which is negative if {@code minus} comes first. */
  public BigInteger integer(String minus) {
    boolean negative = accept(minus);
    if (!atInteger()) {
      throw expected("an integer");
    }
    BigInteger magnitude = new BigInteger(next().text());
    return negative ? magnitude.negate() : magnitude;
  }

  /** As {@link #integer}, for a language whose integers have 64 bits. */
  public long longInteger(String minus) {
    Position start = position();
    BigInteger value = integer(minus);
    if (value.bitLength() >= Long.SIZE) {
      throw new ProgramException(
          start,
          value.signum() > 0
              ? "this integer is too large; the largest is " + Long.MAX_VALUE
              : "this integer is too small; the smallest is "
                  + minus
                  + Long.toUnsignedString(Long.MIN_VALUE));
    }
    return value.longValue();
  }

  /** Reads one or more items with a keyword or symbol between them. */
  public <T> List<T> separated(String separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    return List.copyOf(items);
  }

  /** Reads a keyword or symbol, and then an item. */
  public <T> T after(String text, Supplier<T> item) {
    expect(text);
    return item.get();
  }

  /** Reads an item between two brackets. */
  public <T> T between(String open, Supplier<T> item, String close) {
    Token opening = expect(open);
    T result = item.get();
    expectClosing(close, opening);
    return result;
  }

  /** Reads any number of items, with commas between them and brackets around. */
  public <T> List<T> bracketed(String open, Supplier<T> item, String close) {
    return between(open, () -> at(close) ? List.of() : separated(",", item), close);
  }

  /** Reads items up to the end of the input. Each has a terminator, which the last may omit. */
  public <T> List<T> untilEnd(String terminator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!atEnd()) {
      items.add(item.get());
      if (!atEnd()) {
        expect(terminator);
      }
    }
    return List.copyOf(items);
  }

  /** Reads an item that must reach the end of the input. */
  public <T> T whole(Supplier<T> item) {
    T result = item.get();
    expectEnd();
    return result;
  }

  /** Runs a rule one level deeper. Every cycle in a grammar should pass through here once. */
  public <T> T nested(Supplier<T> rule) {
    // The outermost rule is not nested in anything, so it is level 0.
    if (depth > MAX_DEPTH) {
      throw new ProgramException(
          position(),
          String.format(
              Locale.ROOT,
              "the input is nested more than %,d deep, which is the limit",
              MAX_DEPTH));
    }
    depth++;
    try {
      return rule.get();
    } finally {
      depth--;
    }
  }

  /** The fault to throw when the next token is not {@code what}, such as "a term". */
  public ProgramException expected(String what) {
    return fault("expected " + what + ", found " + peek().describe());
  }

  /** A fault at the next token. A name such as {@code fλx} just before it is the likely cause. */
  public ProgramException fault(String message) {
    int i = index;
    do {
      Token word = tokens.get(i);
      for (String symbol : symbols) {
        if (word.kind() == Kind.IDENTIFIER
            && Character.isLetter(symbol.codePointAt(0))
            && word.text().contains(symbol)) {
          return new ProgramException(
              position(),
              "%s; %s was read as one name, so put a space before its %s"
                  .formatted(message, word.describe(), symbol));
        }
      }
    } while (--i >= 0 && tokens.get(i).kind() == Kind.IDENTIFIER);
    return new ProgramException(position(), message);
  }
}
