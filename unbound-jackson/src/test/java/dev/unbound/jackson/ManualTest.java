package dev.unbound.jackson;

import static dev.unbound.jackson.Build.CBOR;
import static dev.unbound.jackson.Build.JSON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Syntax;
import dev.unbound.Terms;
import dev.unbound.Variable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/storage.md. */
class ManualTest {
  @Syntax
  sealed interface Expr {
    @Variable
    record Var(Name<Expr> name) implements Expr {}

    record Op(String op, List<Expr> args) implements Expr {}

    record Lam(Bind<Name<Expr>, Expr> scope) implements Expr {}
  }

  private static final Name<Expr> HELPER = Name.fresh(Expr.class, "y");

  private static Expr applying(String binder, Name<Expr> argument) {
    Name<Expr> x = Name.of(Expr.class, binder);
    return new Expr.Lam(
        Bind.of(x, new Expr.Op("f", List.of(new Expr.Var(x), new Expr.Var(argument)))));
  }

  @Test
  void theFirstExampleWritesTheTableThatThePageShows() throws IOException {
    Expr term = applying("x", HELPER);
    ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
    String json = mapper.writeValueAsString(term);
    Expr back = mapper.readValue(json, Expr.class);
    assertEquals(term, back);

    String page = Files.readString(Path.of("../docs/storage.md"));
    String shown = page.substring(page.indexOf("```json") + "```json".length());
    assertEquals(
        mapper.readTree(shown.replaceFirst("[0-9a-f]{32}", "id")),
        mapper.readTree(json.replaceFirst("[0-9a-f]{32}", "id")));
  }

  private static Expr cached(
      ObjectMapper mapper, Path cache, Expr source, UnaryOperator<Expr> check) throws IOException {
    Path file = cache.resolve(Terms.digest(source) + ".json");
    if (Files.exists(file)) {
      return mapper.readValue(file.toFile(), Expr.class);
    }
    Expr checked = check.apply(source);
    Path draft = Files.createTempFile(cache, "draft", null);
    mapper.writeValue(draft.toFile(), checked);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return checked;
  }

  @Test
  void aRenamedModuleIsNotCheckedAgain(@TempDir Path cache) throws IOException {
    List<Expr> checks = new ArrayList<>();
    UnaryOperator<Expr> check =
        source -> {
          checks.add(source);
          return new Expr.Op("checked", List.of(source, new Expr.Var(HELPER)));
        };
    Name<Expr> y = Name.of(Expr.class, "y");
    Expr first = cached(JSON, cache, applying("a", y), check);
    assertEquals(first, cached(JSON, cache, applying("b", y), check));
    assertNotEquals(first, cached(JSON, cache, applying("y", y), check));
    assertEquals(2, checks.size());
  }

  record Library(String title, Expr main, Map<Name<Expr>, Expr> exports) {}

  @Test
  void aTermIsAFieldOfAnyClass() throws IOException {
    Library library =
        new Library("demo", applying("x", HELPER), Map.of(HELPER, new Expr.Op("1", List.of())));
    assertEquals(library, JSON.readValue(JSON.writeValueAsBytes(library), Library.class));
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Shipped(byte[] cbor) implements Serializable {
    private static final ObjectMapper CBOR = new CBORMapper().findAndRegisterModules();

    static Shipped of(Expr term) throws IOException {
      return new Shipped(CBOR.writeValueAsBytes(term));
    }

    Expr term() throws IOException {
      return CBOR.readValue(cbor, Expr.class);
    }
  }

  @Test
  void bytesPassThroughJavaSerialization() throws Exception {
    Expr term = applying("x", HELPER);
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(wire)) {
      out.writeObject(Shipped.of(term));
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(wire.toByteArray()))) {
      assertEquals(term, ((Shipped) in.readObject()).term());
    }
  }
}
