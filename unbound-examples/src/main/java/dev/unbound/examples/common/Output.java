package dev.unbound.examples.common;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The text that a printer is building. */
public final class Output {
  private final StringBuilder text = new StringBuilder();

  private final int limit;

  public Output() {
    this(Integer.MAX_VALUE);
  }

  private Output(int limit) {
    this.limit = limit;
  }

  /** For syntax whose parts may be shared, and so be far more than the steps that made them. */
  public static Output bounded() {
    return new Output(20_000_000);
  }

  public Output append(Object piece) {
    if (text.append(piece).length() > limit) {
      throw new ProgramException(
          String.format(
              Locale.ROOT,
              "a term or type here takes more than %,d characters to print, which is the limit",
              limit));
    }
    return this;
  }

  /** Writes each item, with some text before the first, between them, and after the last. */
  public <T> void join(
      String before, List<T> items, String between, String after, Consumer<T> write) {
    text.append(before);
    for (int i = 0; i < items.size(); i++) {
      text.append(i == 0 ? "" : between);
      write.accept(items.get(i));
    }
    text.append(after);
  }

  /** Writes a form, in parentheses if it is looser than its place allows. */
  public void form(Level level, Level place, Runnable write) {
    parenthesisedIf(level.isLooserThan(place), write);
  }

  public void parenthesisedIf(boolean needed, Runnable write) {
    text.append(needed ? "(" : "");
    write.run();
    text.append(needed ? ")" : "");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
