package org.wavecert.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void aCommitLeavesJustTheFiles() throws IOException {
    Files.writeString(dir.resolve("a.txt"), "old");
    OutputDirectory.writeWhole(dir.resolve("a.txt"), text -> text.write("ξ"));
    assertThat(Files.readString(dir.resolve("a.txt"))).isEqualTo("ξ");
    assertThat(dir.toFile().list()).containsExactly("a.txt");
  }
}
