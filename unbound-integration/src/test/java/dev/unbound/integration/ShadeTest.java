package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.plugins.shade.DefaultShader;
import org.apache.maven.plugins.shade.ShadeRequest;
import org.apache.maven.plugins.shade.filter.Filter;
import org.apache.maven.plugins.shade.filter.MinijarFilter;
import org.apache.maven.plugins.shade.filter.SimpleFilter;
import org.apache.maven.plugins.shade.relocation.Relocator;
import org.apache.maven.plugins.shade.relocation.SimpleRelocator;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.helpers.NOPLogger;

/** Runs Shade's own minimiser, filters and relocators, as its plugin does. */
class ShadeTest {
  private static Shipped program;

  @TempDir Path dir;

  @BeforeAll
  static void build(@TempDir Path dir) throws IOException {
    program = Shipped.build(dir);
  }

  private Path shade(List<Path> jars, List<Filter> filters, List<Relocator> relocators)
      throws Exception {
    Path out = Files.createTempFile(dir, "shaded", ".jar");
    ShadeRequest request = new ShadeRequest();
    request.setJars(new LinkedHashSet<>(jars.stream().map(Path::toFile).toList()));
    request.setUberJar(out.toFile());
    request.setFilters(filters);
    request.setRelocators(relocators);
    request.setResourceTransformers(List.of());
    new DefaultShader(NOPLogger.NOP_LOGGER).shade(request);
    return out;
  }

  /** The first jar is the project's own. */
  private Path minimise(List<Path> jars, List<SimpleFilter> kept, Set<String> entryPoints)
      throws Exception {
    MavenProject project = new MavenProject();
    project.getBuild().setOutputDirectory(dir.toString());
    project.setArtifact(artifact(jars.get(0)));
    project.setArtifacts(
        new LinkedHashSet<>(jars.stream().skip(1).map(ShadeTest::artifact).toList()));
    List<Filter> filters = new ArrayList<>(kept);
    filters.add(new MinijarFilter(project, new Quiet(), kept, entryPoints));
    return shade(jars, filters, List.of());
  }

  private static final class Quiet extends SystemStreamLog {
    @Override
    public void debug(CharSequence message) {}
  }

  private static Artifact artifact(Path jar) {
    String name = jar.getFileName().toString();
    Artifact artifact =
        new DefaultArtifact("demo", name, "1", "compile", "jar", "", new DefaultArtifactHandler());
    artifact.setFile(jar.toFile());
    return artifact;
  }

  /** The text of an XML element in the error that the program fails with. */
  private static String advised(Path program, String element) {
    String message =
        assertThrows(IllegalStateException.class, () -> Shipped.run(program, List.of("terms")))
            .getMessage();
    Matcher advice = Pattern.compile("<%1$s>(.*?)</%1$s>".formatted(element)).matcher(message);
    assertTrue(message.contains("minimizeJar") && advice.find(), message);
    return advice.group(1);
  }

  @Test
  @SuppressWarnings("deprecation") // The other constructor takes a class that only Maven can fill.
  void theFilterInTheErrorKeepsSyntaxInADependency() throws Throwable {
    String include = advised(minimise(program.jars(), List.of(), Set.of()), "include");
    Set<File> syntax = Set.of(program.syntax().toFile());
    SimpleFilter filter = new SimpleFilter(syntax, Set.of(include), Set.of());
    Shipped.run(minimise(program.jars(), List.of(filter), Set.of()), Shipped.CHECKS);
  }

  @Test
  void theEntryPointInTheErrorKeepsAProjectsOwnSyntax() throws Throwable {
    Path own = shade(List.of(program.app(), program.syntax()), List.of(), List.of());
    List<Path> jars = List.of(own, program.shared(), program.core());
    Shipped.run(minimise(jars, List.of(), Set.of()), Shipped.CHECKS);
    String generated = advised(minimise(jars, List.of(), Set.of("app.Main")), "entryPoint");
    Shipped.run(minimise(jars, List.of(), Set.of("app.Main", generated)), Shipped.CHECKS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"syntax", "shared", "syntax shared dev.unbound"})
  void packagesMayBeRelocated(String packages) throws Throwable {
    List<Relocator> relocators =
        Stream.of(packages.split(" ", -1))
            .<Relocator>map(name -> new SimpleRelocator(name, "moved." + name, null, null))
            .toList();
    Path shaded = shade(program.jars(), List.of(), relocators);
    String moved = packages.contains("syntax") ? "syntax/Expr.class" : "shared/Crate.class";
    try (JarFile jar = new JarFile(shaded.toFile())) {
      assertNull(jar.getEntry(moved));
      assertNotNull(jar.getEntry("moved/" + moved));
    }
    Shipped.run(shaded, Shipped.CHECKS);
  }
}
