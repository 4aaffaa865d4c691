package dev.unbound.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.unbound.Name;
import dev.unbound.Terms;
import dev.unbound.hooks.Derived;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Applications and plug-ins that come and go, with the core inside them or above them. */
class LoadersTest {
  private static final ClassLoader OURS = LoadersTest.class.getClassLoader();

  private static Shipped program;

  @TempDir Path dir;

  @BeforeAll
  static void build(@TempDir Path dir) throws IOException {
    program = Shipped.build(dir);
  }

  /** As a server does it, with the application's loader as the thread's. */
  private static Reference<ClassLoader> deploy(URLClassLoader loader, List<String> checks)
      throws Throwable {
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try (loader) {
      Shipped.run(loader, checks);
    } finally {
      thread.setContextClassLoader(previous);
    }
    return new WeakReference<>(loader);
  }

  /**
   * The JDK itself keeps the loader of the last record whose equals was linked. Another program,
   * with another copy of the core, takes that place.
   */
  private static void assertCollected(Reference<?> reference) throws Throwable {
    for (int i = 0; i < 3 && !reference.refersTo(null); i++) {
      if (i == 1) {
        deploy(Shipped.isolated(program.jars()), Shipped.CHECKS);
      }
      System.gc();
    }
    assertNull(reference.get());
  }

  private static URLClassLoader application(ClassLoader parent) throws IOException {
    return Shipped.loader(List.of(program.app(), program.syntax()), parent);
  }

  @Test
  void anApplicationWithItsOwnCoreIsCollected() throws Throwable {
    assertCollected(deploy(Shipped.isolated(program.jars()), Shipped.CHECKS));
  }

  @Test
  void soIsOneThatAdaptsAClassOfTheServers() throws Throwable {
    try (URLClassLoader server = Shipped.isolated(List.of(program.shared()))) {
      List<Path> own = List.of(program.app(), program.syntax(), program.core());
      assertCollected(deploy(Shipped.loader(own, server), Shipped.CHECKS));
    }
  }

  @Test
  void soIsEachThatSharesTheCoreAndTheAdaptedClass() throws Throwable {
    try (URLClassLoader server = Shipped.loader(List.of(program.shared()), OURS)) {
      for (int i = 0; i < 2; i++) {
        assertCollected(deploy(application(server), Shipped.CHECKS));
      }
    }
  }

  @Test
  void anApplicationOutlivesAnotherWithTheSameAdapter() throws Throwable {
    try (URLClassLoader server = Shipped.loader(List.of(program.shared()), OURS);
        URLClassLoader staying = application(server)) {
      Reference<ClassLoader> before = deploy(application(server), Shipped.CHECKS);
      Shipped.run(staying, List.of("terms"));
      Reference<ClassLoader> after = deploy(application(server), Shipped.CHECKS);
      assertCollected(before);
      assertCollected(after);
      Shipped.run(staying, Shipped.CHECKS);
    }
  }

  @Test
  void aLoaderThatKnowsNothingOfTheCoreIsCollectedAndKeepsItsSortMeanwhile() throws Throwable {
    assertCollected(useAsSortAndLeaf());
  }

  private static Reference<ClassLoader> useAsSortAndLeaf() throws Throwable {
    try (URLClassLoader stranger = Shipped.isolated(List.of(program.shared()))) {
      Class<?> crate = stranger.loadClass("shared.Crate");
      assertEquals(Set.of(), Terms.freeNames(crate.getConstructor(Object.class).newInstance(1)));
      assertCollected(new WeakReference<>(Name.of(crate, "dropped")));
      Name<?> kept = Name.of(crate, "kept");
      System.gc();
      assertSame(kept, Name.of(crate, "kept"));
      return new WeakReference<>(stranger);
    }
  }

  @Test
  void norDoesSuchALoaderKeepTheCores() throws Throwable {
    try (URLClassLoader stranger = Shipped.isolated(List.of(program.shared()))) {
      assertCollected(useInAnotherCore(stranger.loadClass("shared.Crate")));
    }
  }

  private static Reference<ClassLoader> useInAnotherCore(Class<?> sort) throws Throwable {
    try (URLClassLoader core = Shipped.isolated(List.of(program.core()))) {
      Class<?> name = core.loadClass(Name.class.getName());
      assertNotNull(name.getMethod("of", Class.class, String.class).invoke(null, sort, "x"));
      return new WeakReference<>(core);
    }
  }

  /** The thread's loader is not the application's, so nothing leads from the class to the index. */
  @Test
  void aFailedLookUpIsNotRemembered() throws Throwable {
    try (URLClassLoader server = Shipped.loader(List.of(program.shared()), OURS);
        URLClassLoader application = application(server)) {
      Shipped.run(application, List.of("refusedCrate", "terms", "crate"));
    }
  }

  @Test
  void norIsItOnceTheThreadsLoaderHasTheIndex() throws Throwable {
    try (URLClassLoader server = Shipped.loader(List.of(program.shared()), OURS);
        URLClassLoader application = application(server)) {
      Shipped.run(application, List.of("refusedCrate"));
      deploy(application, List.of("crate"));
    }
  }

  @Test
  void theCoresOwnLoaderIsSearchedForAdapters() throws Throwable {
    try (URLClassLoader server = Shipped.isolated(List.of(program.shared()));
        URLClassLoader application =
            Shipped.loader(List.of(program.app(), program.syntax(), program.core()), server)) {
      Shipped.run(application, Shipped.CHECKS);
    }
  }

  @Test
  void anAdapterNeedsNoIndexInsideItsSyntax() throws Throwable {
    runWithIndex(null, List.of("refusedCrate", "terms", "crate"));
  }

  @Test
  void theIndexOfTheFirstProcessorIsRead() throws Throwable {
    runWithIndex(Derived.ADAPTER_INDEX + "shared.Crate", Shipped.CHECKS);
  }

  private void runWithIndex(String entry, List<String> checks) throws Throwable {
    Path syntax = Files.copy(program.syntax(), dir.resolve("syntax.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(syntax)) {
      Files.delete(jar.getPath(Derived.ADAPTED_CLASSES + "syntax.Cargo_Unbound"));
      if (entry != null) {
        Build.write(jar.getPath("/"), entry, "syntax.Cargo_Unbound");
      }
    }
    try (URLClassLoader loader =
        Shipped.loader(List.of(program.app(), syntax, program.shared()), OURS)) {
      Shipped.run(loader, checks);
    }
  }
}
