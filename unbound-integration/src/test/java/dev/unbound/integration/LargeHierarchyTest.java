package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unbound.Bind;
import dev.unbound.Name;
import dev.unbound.Terms;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeHierarchyTest {
  /** HotSpot does not compile a longer method. */
  private static final int JIT_LIMIT = 8000;

  /** 330 cases take two chunks. */
  @ParameterizedTest
  @ValueSource(ints = {300, 330})
  void everyCaseWorksAndEveryMethodCanBeCompiled(int cases, @TempDir Path dir) throws Exception {
    Build build = Build.of(dir, "Big.java", LargeHierarchy.source(cases)).assertSilent();
    try (URLClassLoader loader = build.loader()) {
      Name<?> x = Name.of(loader.loadClass("Big"), "x");
      Name<?> y = x.fresh();
      Object withX = nest(loader, cases, x);
      Object withY = nest(loader, cases, y);
      assertEquals(List.of(x), List.copyOf(Terms.freeNames(withX)));
      assertFalse(Terms.alphaEquals(withX, withY));
      assertEquals(Bind.of(x, withX), Bind.of(y, withY));
      assertEquals(0, Terms.compare(withY, Bind.of(x, withX).unbindAs(List.of(y)).body()));
    }
    for (Path file : Build.files(build.out(), ".class")) {
      if (file.getFileName().toString().startsWith("Big_Unbound")) {
        int longest = lastOffset(file);
        assertTrue(longest < JIT_LIMIT, file + " has a method of " + longest + " bytes");
      }
    }
  }

  /** A term with one node of every case, around the variable. */
  private static Object nest(ClassLoader loader, int cases, Name<?> name) throws Exception {
    Object term = loader.loadClass("Big$Var").getConstructors()[0].newInstance(name);
    for (int i = 1; i < cases; i++) {
      Object[] components =
          switch (i % 3) {
            case 0 -> new Object[] {term, null};
            case 1 -> new Object[] {Bind.of(name.fresh(), term), i};
            default -> new Object[] {List.of(term), "label", 0.5};
          };
      term = loader.loadClass("Big$Case" + i).getConstructors()[0].newInstance(components);
    }
    return term;
  }

  private static int lastOffset(Path classFile) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", classFile.toString());
    return Pattern.compile("(?m)^ +(\\d+): [a-z]")
        .matcher(listing.toString())
        .results()
        .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
        .max()
        .orElseThrow();
  }
}
