package dev.unbound.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding a release in each kind of checkout of a repository with two commits. */
class HistoryTest {
  @TempDir Path dir;
  private History origin;
  private String released;

  @BeforeEach
  void makeRepository() throws IOException {
    origin = at(Files.createDirectories(dir.resolve("origin")));
    assumeTrue(origin.git("--version").succeeded(), "git is not installed");
    origin.git("init").outputOrThrow();
    origin.git("config", "user.name", "Test").outputOrThrow();
    origin.git("config", "user.email", "test@example.invalid").outputOrThrow();
    released = commit("released");
    commit("later");
  }

  @Test
  void aCloneAndAWorktreeGiveTheFilesOfTheRelease() throws IOException {
    origin.git("clone", ".", "../clone").outputOrThrow();
    origin.git("worktree", "add", "../worktree").outputOrThrow();
    for (String checkout : new String[] {"clone", "worktree"}) {
      History history = at(dir.resolve(checkout));
      assertEquals(Optional.empty(), history.obstacleTo(released));
      history.export(released, history.root().resolve("target"));
      assertEquals("released", Files.readString(history.root().resolve("target/src/file")));
    }
  }

  @Test
  void aShallowCloneIsSkipped() {
    origin.git("clone", "--no-local", "--depth=1", ".", "../shallow").outputOrThrow();
    assertSkipped(at(dir.resolve("shallow")), "git fetch --unshallow");
  }

  @Test
  void aSourceArchiveIsSkippedEvenInsideAnotherRepository() throws IOException {
    Path unpacked = origin.root().resolve("vendor");
    origin.export(released, unpacked);
    assertSkipped(at(unpacked), "not a git checkout");
  }

  @Test
  void aMachineWithoutGitIsSkipped() {
    assertSkipped(new History(origin.root(), dir.resolve("absent").toString()), "git cannot read");
  }

  @Test
  void aCommitThatAWholeHistoryLacksIsAnError() {
    Exception e =
        assertThrows(IllegalStateException.class, () -> origin.obstacleTo("1".repeat(40)));
    assertTrue(e.getMessage().contains("releases.txt"), e::getMessage);
  }

  private void assertSkipped(History history, String reason) {
    String obstacle = history.obstacleTo(released).orElseThrow();
    assertTrue(obstacle.contains(reason), obstacle);
  }

  private String commit(String text) throws IOException {
    Files.writeString(Files.createDirectories(origin.root().resolve("src")).resolve("file"), text);
    origin.git("add", ".").outputOrThrow();
    origin.git("commit", "--no-gpg-sign", "--no-verify", "--message", text).outputOrThrow();
    return origin.git("rev-parse", "HEAD").outputOrThrow();
  }

  private static History at(Path root) {
    return new History(root, "git");
  }
}
