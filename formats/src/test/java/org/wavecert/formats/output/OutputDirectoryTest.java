package org.wavecert.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Sha256;

class OutputDirectoryTest {
  @TempDir Path dir;

  @Test
  void nothingChangesBeforeTheCommit() throws IOException {
    Path file = Files.writeString(dir.resolve("a.txt"), "old");
    try (OutputDirectory out = new OutputDirectory(dir)) {
      out.write("a.txt", "new");
      out.write("deep/er/b.txt", "new");
      assertThatThrownBy(
              () ->
                  out.write(
                      "c.txt",
                      text -> {
                        text.write("half");
                        throw new IOException("No space left on device");
                      }))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("No space");
    }
    assertThat(file).hasContent("old");
    assertThat(dir.toFile().list()).containsExactly("a.txt");
  }

  private Optional<Path> run(String text, String... names) {
    try (OutputDirectory out = new OutputDirectory(dir)) {
      Stream.of(names).forEach(name -> out.write(name, text));
      return out.commit();
    }
  }

  @Test
  void aCommitThatFailsHalfWayIsTakenBack() throws IOException {
    run("old", "a.txt", "stale/b.txt");
    Files.writeString(dir.resolve("mine.txt"), "mine");
    try (OutputDirectory out = new OutputDirectory(dir)) {
      Stream.of("a.txt", "mine.txt", "new/c.txt", "last.txt")
          .forEach(name -> out.write(name, "new"));
      Files.createDirectories(dir.resolve("last.txt/full"));
      assertThatThrownBy(out::commit).hasMessageContaining("last.txt: cannot write");
    }
    assertThat(dir.toFile().list())
        .containsExactlyInAnyOrder("a.txt", "stale", "mine.txt", "last.txt", Ledger.NAME);
    assertThat(dir.resolve("a.txt")).hasContent("old");
    assertThat(dir.resolve("stale/b.txt")).hasContent("old");
    assertThat(dir.resolve("mine.txt")).hasContent("mine");
    assertThat(run("new", "a.txt")).isEmpty();
    assertThat(dir.resolve("stale")).doesNotExist();
  }

  @Test
  void eachFileIsSyncedUnderItsTemporaryNameAndThenItsFolder(@TempDir Path other)
      throws IOException {
    Path events = other.resolve("events.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      run("new", "a.txt", "b.txt");
      recording.dump(events);
    }
    assertThat(RecordingFile.readAllEvents(events))
        .map(event -> Path.of(event.getString("path")))
        .filteredOn(path -> path.startsWith(dir))
        .map(Path::getFileName)
        .containsExactly(
            Path.of("0.part"), Path.of("1.part"), Path.of(Ledger.NAME), dir.getFileName());
  }

  @Test
  void runsThatMeetTakeTurns() {
    assertThat(
            IntStream.range(0, 40)
                .parallel()
                .mapToObj(k -> run("run " + k, "a.txt", "paper/" + k + ".txt")))
        .allMatch(Optional::isEmpty);
    assertThat(dir.resolve("paper").toFile().list()).hasSize(2);
  }

  @Test
  void aListCannotReachOutOfItsDirectory(@TempDir Path other) throws IOException {
    Path file = Files.writeString(other.resolve("a.txt"), "mine");
    String hash = Sha256.of(file) + "  ";
    Files.writeString(
        dir.resolve(Ledger.NAME), hash + file + "\n" + hash + dir.relativize(file) + "\n");
    run("new", "b.txt");
    assertThat(file).hasContent("mine");
  }

  @Test
  void aCommitLeavesJustTheFiles() throws IOException {
    Files.writeString(dir.resolve("a.txt"), "old");
    OutputDirectory.writeWhole(dir.resolve("a.txt"), text -> text.write("ξ"));
    assertThat(Files.readString(dir.resolve("a.txt"))).isEqualTo("ξ");
    assertThat(dir.toFile().list()).containsExactly("a.txt");
  }
}
