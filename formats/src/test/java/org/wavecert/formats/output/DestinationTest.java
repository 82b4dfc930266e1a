package org.wavecert.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class DestinationTest {
  @TempDir Path dir;

  private void write(String name) {
    try (OutputDirectory out = new OutputDirectory(dir)) {
      out.write(name, "new");
      out.commit();
    }
  }

  @Test
  void aLinkStaysALink(@TempDir Path other) throws IOException {
    Path target = Files.writeString(other.resolve("kept.txt"), "old");
    Path link = Files.createSymbolicLink(dir.resolve("a.txt"), target);
    write("a.txt");
    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("new");
    assertThat(dir.resolve("kept-1/a.txt")).hasContent("old");

    Path dangling =
        Files.createSymbolicLink(dir.resolve("b.txt"), dir.relativize(other.resolve("later.txt")));
    OutputDirectory.writeWhole(dangling, text -> text.write("made"));
    assertThat(dangling).isSymbolicLink().hasContent("made");
    assertThat(other.toFile().list()).containsExactlyInAnyOrder("kept.txt", "later.txt");

    Files.createSymbolicLink(dir.resolve("c.txt"), Path.of("c.txt"));
    assertThatThrownBy(() -> write("c.txt")).hasMessageContaining("circle");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPipeIsWrittenTo(boolean alone) throws Exception {
    Path pipe = dir.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> read = new FutureTask<>(() -> Files.readString(pipe));
    Thread reader = new Thread(read);
    reader.setDaemon(true);
    reader.start();
    if (alone) {
      OutputDirectory.writeWhole(pipe, text -> text.write("new"));
    } else {
      write("pipe");
    }
    assertThat(read.get()).isEqualTo("new");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  void anotherRunsFolderStaysUntilItIsForgotten() throws IOException {
    Path foreign = Files.createDirectory(dir.resolve(".wavecert-0-1.part"));
    Path users = Files.createDirectory(dir.resolve(".wavecert-notes.part"));
    try (OutputDirectory running = new OutputDirectory(dir)) {
      running.write("slow.txt", "done");
      write("a.txt");
      running.commit();
    }
    assertThat(dir.resolve("slow.txt")).hasContent("done");
    assertThat(foreign).exists();
    for (Path folder : List.of(foreign, users)) {
      Files.setLastModifiedTime(folder, FileTime.from(Instant.now().minus(Duration.ofDays(8))));
    }
    write("a.txt");
    assertThat(dir.toFile().list())
        .containsExactlyInAnyOrder("a.txt", ".wavecert-files", ".wavecert-notes.part");
  }
}
