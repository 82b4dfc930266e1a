package org.wavecert.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final List<String> BLOCKS = List.of("one", "two", "six");

  /** Of each of those, with its length and checksum. */
  private static final int SIZE = 11;

  @TempDir Path dir;

  private Journal journal(String job) {
    return new Journal(dir, "sweep", job.getBytes(UTF_8));
  }

  /** Returns what was there before these blocks. */
  private static List<String> resume(Journal journal, List<String> more) throws IOException {
    List<String> found = new ArrayList<>();
    journal.replay(block -> found.add(UTF_8.decode(block).toString()));
    for (String block : more) {
      journal.append(ByteBuffer.wrap(block.getBytes(UTF_8)));
    }
    return found;
  }

  private List<String> run(String job, List<String> more) throws IOException {
    try (Journal journal = journal(job)) {
      return resume(journal, more);
    }
  }

  private Path file() {
    return dir.resolve(dir.toFile().list()[0]);
  }

  @Test
  void whereverItIsTornOrDamagedTheBlocksBeforeAreKept() throws IOException {
    assertThat(run("identity", BLOCKS)).isEmpty();
    byte[] whole = Files.readAllBytes(file());
    assertThat(whole).hasSize(3 * SIZE);
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= (byte) 0x81;
      for (byte[] bytes : List.of(Arrays.copyOf(whole, at), damaged)) {
        Files.write(file(), bytes);
        assertThat(run("identity", BLOCKS.subList(at / SIZE, 3)))
            .isEqualTo(BLOCKS.subList(0, at / SIZE));
        assertThat(file()).hasBinaryContent(whole);
      }
    }
  }

  @Test
  void aBlockCountsOnlyInItsPlaceAndForItsJob() throws IOException {
    run("identity", BLOCKS);
    byte[] whole = Files.readAllBytes(file());
    // The file's name holds only the start of the identity.
    assertThat(run("identity 2", List.of())).isEmpty();
    Files.write(file(), Arrays.copyOfRange(whole, SIZE, 3 * SIZE));
    assertThat(run("identity", List.of())).isEmpty();
  }

  @Test
  void anotherJobsJournalIsNamedAndKept() throws IOException {
    run("identity", BLOCKS);
    Path first = file();
    try (Journal other = journal("another job")) {
      assertThat(resume(other, BLOCKS)).isEmpty();
      assertThat(other.others()).containsExactly(first);
      other.delete();
    }
    assertThat(dir.toFile().list()).hasSize(1);
    assertThat(run("identity", List.of())).isEqualTo(BLOCKS);
  }

  @Test
  void aTwinThatRunsAtTheSameTimeDoesWithout() throws IOException {
    try (Journal first = journal("identity");
        Journal twin = journal("identity")) {
      resume(first, BLOCKS);
      assertThat(resume(twin, List.of("ten"))).isEmpty();
      twin.delete();
    }
    assertThat(run("identity", List.of())).isEqualTo(BLOCKS);
  }

  @Test
  void aLinkInItsPlaceIsNotFollowed(@TempDir Path elsewhere) throws IOException {
    run("identity", BLOCKS);
    Path place = file();
    Path notes = Files.writeString(elsewhere.resolve("notes"), "mine");
    Files.delete(place);
    Files.createSymbolicLink(place, notes);
    assertThat(run("identity", BLOCKS)).isEmpty();
    assertThat(notes).hasContent("mine");
  }
}
