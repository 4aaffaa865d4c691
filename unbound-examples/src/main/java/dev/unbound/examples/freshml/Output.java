package dev.unbound.examples.freshml;

import java.util.List;
import java.util.function.Consumer;

/** The text that a printer is building. */
final class Output {
  /** From loosest to tightest. Expressions, patterns, values and types each use some of them. */
  enum Level {
    OPEN,
    EQUALITY,
    LIST,
    SUM,
    PRODUCT,
    ABSTRACTION,
    APPLICATION,
    ATOM;

    @SuppressWarnings("EnumOrdinal") // The order is what the levels mean.
    Level tighter() {
      return values()[ordinal() + 1];
    }
  }

  private final StringBuilder text = new StringBuilder();

  void add(String piece) {
    text.append(piece);
  }

  void add(long integer) {
    add(Long.toString(integer).replace('-', '~'));
  }

  <T> void join(String before, List<T> items, String between, String after, Consumer<T> write) {
    add(before);
    for (int i = 0; i < items.size(); i++) {
      add(i == 0 ? "" : between);
      write.accept(items.get(i));
    }
    add(after);
  }

  /** Writes a form, in parentheses if it is looser than its place allows. */
  void form(Level level, Level place, Runnable write) {
    boolean loose = level.compareTo(place) < 0;
    add(loose ? "(" : "");
    write.run();
    add(loose ? ")" : "");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
