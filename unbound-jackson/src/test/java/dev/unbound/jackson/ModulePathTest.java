package dev.unbound.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.internal.InternalFutureFailureAccess;
import dev.unbound.Terms;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A named module that neither opens nor exports its syntax. */
class ModulePathTest {
  private static final String MAIN =
      """
      package demo;

      import com.fasterxml.jackson.databind.ObjectMapper;
      import dev.unbound.*;

      public class Main {
        @Syntax
        sealed interface Expr {
          @Variable record Var(Name<Expr> name) implements Expr {}
          record Lam(Bind<Telescope<Name<Expr>>, Expr> scope, Expr other) implements Expr {}
          enum Constant implements Expr { NIL }
        }

        record Hidden(int line) {}

        public static void main(String[] arguments) throws Exception {
          Name<Expr> x = Name.of(Expr.class, "x");
          var names = new Telescope<>(java.util.List.of(x));
          Expr term = new Expr.Lam(Bind.of(names, new Expr.Var(x)), Expr.Constant.NIL);
          ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
          Expr back = mapper.readValue(mapper.writeValueAsBytes(term), Expr.class);
          System.out.println(term.equals(back) && Terms.digest(term).equals(Terms.digest(back)));
          try {
            Terms.digest(new Hidden(1));
          } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  private static String locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void storesAndDigestsItsTerms(@TempDir Path folder) throws Exception {
    String modules =
        Stream.of(
                UnboundModule.class,
                Terms.class,
                ObjectMapper.class,
                JsonParser.class,
                JsonProperty.class,
                ImmutableList.class,
                InternalFutureFailureAccess.class,
                NullMarked.class)
            .map(ModulePathTest::locationOf)
            .collect(Collectors.joining(File.pathSeparator));
    Path info =
        Files.writeString(
            folder.resolve("module-info.java"), "module demo { requires dev.unbound.jackson; }");
    Path main = Files.writeString(folder.resolve("Main.java"), MAIN);
    String out = folder.resolve("out").toString();
    StringWriter log = new StringWriter();
    PrintWriter printer = new PrintWriter(log);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                printer,
                printer,
                "--module-path",
                modules,
                "--processor-path",
                System.getProperty("java.class.path"),
                "-d",
                out,
                info.toString(),
                main.toString());
    assertEquals(0, status, log::toString);

    List<String> lines =
        Build.java("-p", out + File.pathSeparator + modules, "-m", "demo/demo.Main")
            .lines()
            .toList();
    assertEquals("true", lines.get(0));
    assertTrue(lines.get(1).contains("opens demo to dev.unbound"), lines::toString);
  }
}
