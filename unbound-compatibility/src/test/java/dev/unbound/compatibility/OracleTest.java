package dev.unbound.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.google.common.base.Splitter;
import dev.unbound.compatibility.Difference.Line;
import dev.unbound.compatibility.driver.Driver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs one random program on a released engine and on the current one, and compares them. */
class OracleTest {
  private static final int RUNS = 300;
  private static final int TIMES = Integer.getInteger("unbound.times", 1);
  private static final Map<Jars, Path> DRIVERS = new HashMap<>();

  @TempDir static Path drivers;
  @TempDir Path dir;

  @ParameterizedTest
  @MethodSource("dev.unbound.compatibility.Release#all")
  void enginesAgree(Release release) throws Exception {
    Long seed = Long.getLong("unbound.seed");
    LongStream seeds = seed != null ? LongStream.of(seed) : seeds(RUNS * TIMES);
    Optional<Difference> found = compare(release, Jars.CURRENT, Jars.homeOf(Driver.class), seeds);
    if (found.isPresent()) {
      Path saved = Files.createDirectories(Path.of("target", "oracle")).toAbsolutePath();
      Files.write(saved.resolve("released.txt"), found.get().expected());
      Files.write(saved.resolve("current.txt"), found.get().actual());
      fail(found.get().report() + "Both transcripts are in " + saved);
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        argumentSet(
            "a far variable is looked up in the wrong place",
            new Alteration()
                .in(
                    "Environments",
                    "Arrays.binarySearch(template.far(), loose)",
                    "Math.min(1, Arrays.binarySearch(template.far(), loose))")),
        argumentSet(
            "a wide nest mixes up the entries that it shares",
            new Alteration()
                .in("Environments", ".get(loose);", ".get(loose == 100 ? 99 : loose);")),
        argumentSet(
            "a delayed binder is skipped for an old name",
            new Alteration().in("Environments", "names.oldest <= stamped", "names.oldest == 0")),
        argumentSet(
            "colliding keys are not refused",
            new Alteration().in("ContainerShape", "map.size() == size &&", "size < 0 &&")),
        argumentSet(
            "a dropped use still counts",
            new Alteration().in("Bind", "template.has(Summary.DROPS)", "false")),
        argumentSet(
            "an unchanged binder is copied",
            new Alteration().in("Rewriter", "same ? binder :", "false ? binder :")),
        argumentSet(
            "free names come in the order in which a map iterates",
            new Alteration().in("FreeNames", "Comparison.arrange(parts);", "")));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyEngineIsReported(Alteration fault) throws Exception {
    Difference found =
        compareWithAltered(fault, RUNS).orElseThrow(() -> new AssertionError("No run noticed."));
    String report = found.report();
    assertTrue(report.startsWith("Seed " + found.seed() + ", step "), report);
    assertTrue(report.contains(Line.of(found.expected().get(found.line())).operation()), report);
  }

  @Test
  void whatTheApiLeavesOpenMakesNoDifference() throws Exception {
    Alteration otherChoices =
        new Alteration()
            .in("Name", "CLOCK.incrementAndGet()", "CLOCK.addAndGet(3)")
            .in(
                "Opener",
                "int i = 0; i < names.length; i++",
                "int i = names.length - 1; i >= 0; i--")
            .in(
                "Opener",
                "int i = 0; i < values.length; i++",
                "int i = values.length - 1; i >= 0; i--")
            .in("Hashing", "* 31 + next", "* 37 + next")
            .in(
                "ContainerShape",
                "new LinkedHashSet<>(Arrays.asList(parts))",
                "new LinkedHashSet<>(com.google.common.collect.Lists.reverse(Arrays.asList(parts)))")
            .in("ContainerShape", "new LinkedHashMap<>()", "new java.util.HashMap<>()")
            .in("Uses", "rest.sort(", "java.util.Collections.reverse(rest); rest.sort(");
    assertEquals(
        Optional.empty(),
        compareWithAltered(otherChoices, RUNS / 10 * TIMES).map(Difference::report));
  }

  @Test
  void theDriverReachesEachOperationAndOutcome() throws Exception {
    Set<String> missing =
        new TreeSet<>(
            Splitter.on(',')
                .trimResults()
                .splitToList(
                    """
                    new nest, Bind.of, unbind, unbindAs, unbindAs refuses, unbind2, unbind2 empty,
                    freshPattern, arity, isConstant true, isConstant false, instantiate,
                    instantiateAll, subst, substAll, rename, swap, permute, occursFree,
                    freeNames in order, equals true, equals false, hashes agree true, compare -1,
                    compare 0, compare 1, same object true, rewrite, mapChildren, children,
                    subterms, show, SetBind.of, SetBind.unbind, TRec.unbind, Patterns.subst,
                    Patterns.substAll, Patterns.freshen, Patterns.freeNames,
                    Patterns.alphaEquals true, Patterns.alphaEquals false, subst in keys refuses
                    """));
    try (Engine engine = new Engine(Jars.CURRENT, Jars.homeOf(Driver.class))) {
      for (long seed = 0; seed < RUNS && !missing.isEmpty(); seed++) {
        for (String text : Engine.await(engine.start(seed), "Seed " + seed)) {
          Line line = Line.of(text);
          String words = line.operation() + " " + line.result() + " ";
          missing.removeIf(wanted -> words.startsWith(wanted + " "));
        }
      }
    }
    assertEquals(Set.of(), missing);
  }

  private Optional<Difference> compareWithAltered(Alteration alteration, int runs)
      throws Exception {
    Release first = Release.first();
    return compare(first, alteration.build(dir), driverFor(first.jars()), seeds(runs));
  }

  private static LongStream seeds(int runs) {
    return LongStream.range(0, runs);
  }

  private static Optional<Difference> compare(
      Release release, Jars jars, Path driver, LongStream seeds) throws Exception {
    try (Engine oracle = new Engine(release.jars(), driverFor(release.jars()));
        Engine other = new Engine(jars, driver)) {
      for (long seed : seeds.toArray()) {
        Future<List<String>> expected = oracle.start(seed);
        Future<List<String>> actual = other.start(seed);
        Optional<Difference> found =
            Difference.between(
                seed,
                Engine.await(expected, "Seed " + seed + " on " + release),
                Engine.await(actual, "Seed " + seed + " on the current engine"));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** The driver as that version's own processor compiles it. */
  private static Path driverFor(Jars jars) throws Exception {
    if (!DRIVERS.containsKey(jars)) {
      Path out = drivers.resolve(jars.version());
      DRIVERS.put(jars, Compilation.run(jars, Compilation.sourcesOf("driver"), out).classes());
    }
    return DRIVERS.get(jars);
  }
}
