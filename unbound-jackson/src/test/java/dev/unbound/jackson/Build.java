package dev.unbound.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.sun.management.ThreadMXBean;
import dev.unbound.Bind;
import dev.unbound.Embed;
import dev.unbound.Ignore;
import dev.unbound.Name;
import dev.unbound.Pair;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Block;
import dev.unbound.jackson.frozen.Lang;
import dev.unbound.jqwik.SyntaxArbitraries;
import dev.unbound.jqwik.SyntaxArbitrary;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.function.Executable;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** Short ways to write terms, to store them and to check the outcome. */
final class Build {
  static final ObjectMapper JSON = new ObjectMapper().findAndRegisterModules();
  static final ObjectMapper CBOR = new CBORMapper().findAndRegisterModules();
  static final List<ObjectMapper> MAPPERS = List.of(JSON, CBOR);

  static final Name<Lang> X = name("x");
  static final Name<Lang> Y = name("y");
  static final Name<Lang> Z = name("z");
  static final Lang ONE = new Lang.Lit(1);
  static final Lang TWO = new Lang.Lit(2);

  private Build() {}

  static Name<Lang> name(String text) {
    return Name.of(Lang.class, text);
  }

  static List<Name<Lang>> names(int count) {
    return IntStream.range(0, count).mapToObj(i -> name("v" + i)).toList();
  }

  static Lang v(Name<Lang> name) {
    return new Lang.Var(name);
  }

  static Lang app(Lang function, Lang argument) {
    return new Lang.App(function, argument);
  }

  static Lang tuple(Lang... items) {
    return new Lang.Tuple(List.of(items));
  }

  static Lang uses(List<Name<Lang>> names) {
    return new Lang.Tuple(names.stream().map(Build::v).toList());
  }

  static Lang lam(Name<Lang> name, Lang body) {
    return new Lang.Lam(Bind.of(name, body));
  }

  static Lang let(Name<Lang> name, Lang value, Lang body) {
    return new Lang.Let(Bind.of(new Pair<>(name, new Embed<>(value)), body));
  }

  static Lang note(Lang hidden) {
    return new Lang.Note(new Ignore<>(hidden));
  }

  static Lang.Def def(Name<Lang> name, Lang value) {
    return new Lang.Def(name, new Embed<>(value));
  }

  /** A chain of lets, each of which uses the one before, and all of which the body uses. */
  static Lang farLets(int count) {
    List<Name<Lang>> names = names(count);
    Lang term = uses(names);
    for (int i = count - 1; i >= 0; i--) {
      term = let(names.get(i), i == 0 ? v(Y) : app(v(names.get(i - 1)), v(names.get(i / 2))), term);
    }
    return term;
  }

  static SyntaxArbitrary<Lang> terms() {
    return SyntaxArbitraries.of(Lang.class)
        .withLeaf(
            Lang.Position.class,
            Arbitraries.integers().between(1, 9).map(line -> new Lang.Position(line, "a.ml")))
        .withLeaf(String.class, Arbitraries.of("", "a", "b", "λ\"\n"))
        .withLeaf(char.class, Arbitraries.of('c', 'λ', '\0'))
        .withComponent(Lang.Placed.class, "tags", Arbitraries.of(List.of(List.of(), List.of("t"))))
        .withContainer(PVector.class, TreePVector::from)
        .withContainer(PMap.class, entries -> new Lang.Maps().create(null, entries))
        .withContainer(Block.class, Lang.class, Arbitraries.integers().between(0, 3), Block::new);
  }

  static <T> List<T> samples(Arbitrary<T> arbitrary, int count, long seed) {
    return arbitrary.generator(1000).stream(new Random(seed))
        .limit(count)
        .map(Shrinkable::value)
        .toList();
  }

  /** Checks both formats, and gives what JSON read. Prints neither term, which may be huge. */
  static <T> T roundTrip(T term, Class<T> type) throws IOException {
    T fromCbor = CBOR.readValue(CBOR.writeValueAsBytes(term), type);
    assertTrue(Terms.alphaEquals(term, fromCbor));
    T back = JSON.readValue(JSON.writeValueAsBytes(term), type);
    assertTrue(Terms.alphaEquals(term, back));
    return back;
  }

  static Lang roundTrip(Lang term) throws IOException {
    return roundTrip(term, Lang.class);
  }

  static void assertSameBytes(Object a, Object b) throws IOException {
    assertEquals(JSON.writeValueAsString(a), JSON.writeValueAsString(b));
  }

  static void assertRefused(Executable call, String... words) {
    String message = assertThrows(JacksonException.class, call).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), () -> "Expected \"" + word + "\" in: " + message);
    }
  }

  /** What another JVM prints, which must succeed. */
  static String java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(arguments));
    Process other = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(other.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, other.waitFor(), output);
    return output;
  }

  /** The bytes that some work allocates, which no load can disturb. */
  static long allocation(Callable<?> work) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.call();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
