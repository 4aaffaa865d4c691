package dev.unbound.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the client's hierarchies that have too many cases to keep as source. */
final class LargeSyntax {
  private LargeSyntax() {}

  static Path write(Path directory, String name, int cases) throws IOException {
    String records =
        IntStream.range(0, cases)
            .mapToObj(
                i ->
                    "record Case%d(Bind<Name<%2$s>, %2$s> scope, %2$s next) implements %2$s {}"
                        .formatted(i, name))
            .collect(Collectors.joining("\n"));
    String source =
        """
        package dev.unbound.compatibility.client;

        import dev.unbound.*;

        @Syntax
        sealed interface %1$s {
          @Variable record Var(Name<%1$s> name) implements %1$s {}
          %2$s
        }
        """
            .formatted(name, records);
    return Files.writeString(Files.createDirectories(directory).resolve(name + ".java"), source);
  }
}
