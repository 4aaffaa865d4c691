package dev.unbound.integration;

/** The source of a hierarchy as large as a production compiler's, or larger. */
final class LargeHierarchy {
  private static final String[] COMPONENTS = {
    "Big left, Big right",
    "Bind<Name<Big>, Big> scope, int line",
    "List<Big> items, String label, double weight",
  };

  private LargeHierarchy() {}

  /** {@code Big.java}: a variable, and {@code Case1} onwards, which take turns at three forms. */
  static String source(int cases) {
    StringBuilder source =
        new StringBuilder(
            """
            import dev.unbound.*;
            import java.util.List;

            @Syntax
            public sealed interface Big {
              @Variable record Var(Name<Big> name) implements Big {}
            """);
    for (int i = 1; i < cases; i++) {
      source.append("  record Case%d(%s) implements Big {}\n".formatted(i, COMPONENTS[i % 3]));
    }
    return source.append("}\n").toString();
  }
}
