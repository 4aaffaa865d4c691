package dev.unbound.examples.common;

import java.util.List;
import java.util.function.Consumer;

/** The text that a printer is building. */
public final class Output {
  private final StringBuilder text = new StringBuilder();

  public Output append(Object piece) {
    text.append(piece);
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
