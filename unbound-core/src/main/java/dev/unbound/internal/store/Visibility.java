package dev.unbound.internal.store;

import dev.unbound.Name;
import dev.unbound.internal.pattern.Layout;

/** Which of a pattern's binders its embedded terms see, for a reader to check their scope. */
public final class Visibility {
  private final Layout layout;

  public Visibility(Object pattern) {
    this.layout = Layout.of(pattern);
  }

  /**
   * The number of embedded terms: what each {@code Embed} holds unless null, and each {@code
   * Ignore}.
   */
  public int terms() {
    return layout.terms();
  }

  /**
   * Whether the embedded term at an index, counting from the left, sees a binder with this name.
   */
  public boolean sees(int term, Name<?> binder) {
    return layout.resolve(binder, term) >= 0;
  }
}
