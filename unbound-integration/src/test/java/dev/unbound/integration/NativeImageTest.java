package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unbound.Terms;
import dev.unbound.hooks.Derived;
import dev.unbound.internal.shape.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No image is built. This reads the metadata, and runs the core as it would behave in one. */
class NativeImageTest {
  private static final String IN_IMAGE = "org.graalvm.nativeimage.imagecode";
  private static final String CORE = "dev.unbound/unbound-core/";

  private static Shipped program;

  @BeforeAll
  static void build(@TempDir Path dir) throws IOException {
    program = Shipped.build(dir);
  }

  private static JsonNode read(ClassLoader loader, String file) throws IOException {
    try (InputStream in = loader.getResourceAsStream("META-INF/native-image/" + file)) {
      return new ObjectMapper().readTree(in);
    }
  }

  private static Map<String, JsonNode> registered(ClassLoader loader, String folder)
      throws Exception {
    Map<String, JsonNode> entries = new TreeMap<>();
    for (JsonNode entry : read(loader, folder + "reflect-config.json")) {
      entries.put(loader.loadClass(entry.get("name").asText()).getName(), entry);
    }
    return entries;
  }

  @Test
  void theGeneratedClassTheCasesAndTheLeavesAreRegistered() throws Exception {
    try (URLClassLoader loader = Shipped.isolated(program.jars())) {
      Map<String, JsonNode> entries =
          registered(loader, "dev.unbound.generated/syntax.Expr_Unbound/");
      assertTrue(entries.keySet().containsAll(Set.of("syntax.Expr", "syntax.Expr_Unbound")));
      for (Class<?> nested : loader.loadClass("syntax.Expr").getClasses()) {
        JsonNode entry = entries.get(nested.getName());
        assertEquals(nested.isRecord(), entry.path("allDeclaredFields").asBoolean());
        assertEquals(nested.isRecord(), entry.path("allRecordComponents").asBoolean());
      }
    }
  }

  @Test
  void soAreTheCoresRecordsAndTheIndex() throws Exception {
    ClassLoader loader = Terms.class.getClassLoader();
    Field all = Class.forName("dev.unbound.internal.shape.Combinators").getDeclaredField("ALL");
    all.setAccessible(true);
    List<String> records =
        ((List<?>) all.get(null))
            .stream()
                .<Class<?>>map(shape -> ((Shape) shape).family)
                .filter(Class::isRecord)
                .map(Class::getName)
                .sorted()
                .toList();
    assertEquals(records, List.copyOf(registered(loader, CORE).keySet()));
    String pattern =
        read(loader, CORE + "resource-config.json").at("/resources/includes/0/pattern").asText();
    assertTrue((Derived.ADAPTED_CLASSES + "p.A_Unbound").matches(pattern));
    assertTrue((Derived.ADAPTER_INDEX + "p.Box").matches(pattern));
  }

  /** Looks just like a class whose fields were not registered. */
  static class Blank {}

  static final class OnBlank extends Blank {
    final int line = 1;
  }

  static final class Shown {
    final int line = 1;
  }

  private record Empty() {}

  @Test
  void inAnImageAClassThatShowsNoFieldsIsNotTrusted() throws Throwable {
    System.setProperty(IN_IMAGE, "runtime");
    try (URLClassLoader loader = Shipped.isolated(program.jars())) {
      for (Object leaf : List.of(new Blank(), new OnBlank())) {
        String message =
            assertThrows(IllegalStateException.class, () -> Terms.freeNames(leaf)).getMessage();
        assertTrue(message.contains("allDeclaredFields"), message);
      }
      assertEquals(Set.of(), Terms.freeNames(List.of(new Shown(), new Empty(), "text")));
      Shipped.run(loader, Shipped.CHECKS);
    } finally {
      System.clearProperty(IN_IMAGE);
    }
    assertEquals(Set.of(), Terms.freeNames(new Blank()));
  }
}
