package dev.unbound.jackson;

import static dev.unbound.jackson.Build.CBOR;
import static dev.unbound.jackson.Build.JSON;
import static dev.unbound.jackson.Build.X;
import static dev.unbound.jackson.Build.app;
import static dev.unbound.jackson.Build.assertSameBytes;
import static dev.unbound.jackson.Build.lam;
import static dev.unbound.jackson.Build.name;
import static dev.unbound.jackson.Build.names;
import static dev.unbound.jackson.Build.roundTrip;
import static dev.unbound.jackson.Build.samples;
import static dev.unbound.jackson.Build.terms;
import static dev.unbound.jackson.Build.tuple;
import static dev.unbound.jackson.Build.uses;
import static dev.unbound.jackson.Build.v;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.collect.Iterables;
import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.jackson.frozen.Lang;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreshNamesTest {
  private static Name<?> onlyFreeName(Lang term) {
    return Iterables.getOnlyElement(Terms.freeNames(term));
  }

  /** The same file, as some other JVM's: with an id that this one has not seen. */
  private static String foreign(Lang term, char digit) throws IOException {
    return JSON.writeValueAsString(term).replaceAll("[0-9a-f]{32}", ("" + digit).repeat(32));
  }

  @Test
  void inTheJvmThatMadeItItIsTheOriginal() throws IOException {
    Name<Lang> helper = Name.fresh(Lang.class, "helper");
    assertSame(helper, onlyFreeName(roundTrip(lam(X, v(helper)))));
    assertSameBytes(v(helper), v(helper));
  }

  @Test
  void anotherJvmsIsOneNameAndEqualsNoOther() throws IOException {
    Name<Lang> helper = Name.fresh(Lang.class, "helper");
    String file = foreign(v(helper), 'a');
    Name<?> read = onlyFreeName(JSON.readValue(file, Lang.class));
    assertSame(read, onlyFreeName(JSON.readValue(foreign(lam(X, v(helper)), 'a'), Lang.class)));
    assertEquals(file, JSON.writeValueAsString(JSON.readValue(file, Lang.class)));
    assertNotEquals(helper, read);
    assertNotEquals(name("helper"), read);
    assertNotEquals(read, onlyFreeName(JSON.readValue(foreign(v(helper), 'b'), Lang.class)));
  }

  @Test
  void aDamagedFileDoesNotSpoilAnIdForASoundOne() throws IOException {
    String file = foreign(v(Name.fresh(Lang.class, "helper")), 'c');
    Name<?> damaged = onlyFreeName(JSON.readValue(file.replace("helper", "yelper"), Lang.class));
    Name<?> sound = onlyFreeName(JSON.readValue(file, Lang.class));
    assertEquals(List.of("yelper", "helper"), List.of(damaged.text(), sound.text()));
    assertNotEquals(damaged, sound);
  }

  @Test
  void threadsAgree() throws Exception {
    List<Name<Lang>> names = names(200).stream().map(Name::fresh).toList();
    Callable<String> write = () -> JSON.writeValueAsString(uses(names));
    String file = Iterables.getOnlyElement(inThreads(write));
    String reversed =
        Pattern.compile("[0-9a-f]{32}")
            .matcher(file)
            .replaceAll(id -> new StringBuilder(id.group()).reverse().toString());
    assertEquals(1, inThreads(() -> JSON.readValue(reversed, Lang.class)).size());
  }

  private static <T> Set<T> inThreads(Callable<T> work) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      Set<T> results = new HashSet<>();
      for (Future<T> result : pool.invokeAll(Collections.nCopies(4, work))) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theTablesKeepNoNameAlive() throws IOException {
    Name<Lang> mine = Name.fresh(Lang.class, "mine");
    String file = JSON.writeValueAsString(v(mine));
    List<WeakReference<?>> references =
        List.of(
            new WeakReference<>(mine),
            new WeakReference<>(onlyFreeName(JSON.readValue(foreign(v(mine), 'd'), Lang.class))));
    mine = null;
    for (int i = 0; i < 10 && references.stream().anyMatch(name -> name.get() != null); i++) {
      System.gc();
    }
    references.forEach(name -> assertNull(name.get()));
    assertEquals(file, JSON.writeValueAsString(JSON.readValue(file, Lang.class)));
  }

  /** Links the files in a folder with a name of its own, and writes the result and a digest. */
  static final class OtherJvm {
    private OtherJvm() {}

    public static void main(String[] arguments) throws IOException {
      Path folder = Path.of(arguments[0]);
      Lang library = JSON.readValue(folder.resolve("library").toFile(), Lang.class);
      Lang client = CBOR.readValue(folder.resolve("client").toFile(), Lang.class);
      Name<Lang> own = Name.fresh(Lang.class, "helper");
      Lang linked = tuple(library, client, v(own));
      JSON.writeValue(folder.resolve("linked").toFile(), linked);
      CBOR.writeValue(folder.resolve("own").toFile(), own);
      Lang closed = JSON.readValue(folder.resolve("closed").toFile(), Lang.class);
      Files.writeString(
          folder.resolve("facts"), Terms.freeNames(linked).size() + " " + Terms.digest(closed));
    }
  }

  @Test
  void namesAreSharedBetweenFilesAndBetweenJvms(@TempDir Path folder) throws Exception {
    Name<Lang> first = Name.fresh(Lang.class, "helper");
    Name<Lang> second = Name.fresh(Lang.class, "helper");
    Lang library = lam(X, app(v(first), v(X)));
    Lang client = app(v(first), v(second));
    Lang closed = new Lang.Tuple(samples(terms().closed(), 30, 4));
    JSON.writeValue(folder.resolve("library").toFile(), library);
    CBOR.writeValue(folder.resolve("client").toFile(), client);
    JSON.writeValue(folder.resolve("closed").toFile(), closed);

    Build.java(
        "-cp", System.getProperty("java.class.path"), OtherJvm.class.getName(), folder.toString());

    assertEquals("3 " + Terms.digest(closed), Files.readString(folder.resolve("facts")));
    Name<Lang> theirs = CBOR.readValue(folder.resolve("own").toFile(), new TypeReference<>() {});
    Lang linked = JSON.readValue(folder.resolve("linked").toFile(), Lang.class);
    assertEquals(tuple(library, client, v(theirs)), linked);
    assertEquals(3, Terms.freeNames(linked).size());
  }
}
