package misc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Annotations that would draw a warning or an error if generated code took no care. */
public class Annotated {
  @Syntax
  @Deprecated
  sealed interface Old {
    @Deprecated(forRemoval = true)
    record Older(Name<String> name, List<@Nullable Name<String>> more, @Nullable Old next)
        implements Old {}
  }

  @Test
  @SuppressWarnings("removal")
  void deprecatedSyntaxStillWorks() {
    Name<String> x = Name.of(String.class, "x");
    Name<String> y = Name.of(String.class, "y");
    assertEquals(
        new Old.Older(y, List.of(y), null), Terms.rename(x, y, new Old.Older(x, List.of(x), null)));
  }
}
