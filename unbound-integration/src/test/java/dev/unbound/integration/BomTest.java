package dev.unbound.integration;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.unbound.hooks.Derived;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.junit.jupiter.api.Test;

/** The project {@code src/it/jqwik} builds with the BOM. */
class BomTest {
  @Test
  void theInstalledPomManagesTheLibraryAndNothingElse() throws Exception {
    Path installed = Path.of("../unbound-bom/target/.flattened-pom.xml");
    assumeTrue(Files.exists(installed), "the file exists only from the package phase on");
    try (Reader in = Files.newBufferedReader(installed)) {
      Model bom = new MavenXpp3Reader().read(in);
      assertNull(bom.getParent());
      assertEquals(List.of(), bom.getDependencies());
      assertEquals(
          Stream.of("core", "processor", "jqwik", "jackson")
              .map(name -> "dev.unbound:unbound-" + name + ":" + Derived.VERSION)
              .toList(),
          bom.getDependencyManagement().getDependencies().stream()
              .map(d -> Stream.of(d.getGroupId(), d.getArtifactId(), d.getVersion()))
              .map(coordinates -> coordinates.collect(joining(":")))
              .map(coordinates -> coordinates.replace("${project.version}", bom.getVersion()))
              .toList());
    }
  }

  @Test
  void theManualGivesTheCurrentVersion() throws IOException {
    List<String> versions =
        Pattern.compile("(?:<version>|unbound-bom:)([0-9.]+)")
            .matcher(Files.readString(Path.of("../docs/builds.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(versions.isEmpty());
    versions.forEach(version -> assertEquals(Derived.VERSION, version));
  }
}
