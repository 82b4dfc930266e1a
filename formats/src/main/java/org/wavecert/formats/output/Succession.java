package org.wavecert.formats.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wavecert.formats.Sha256;

/** What becomes of the files in a directory when another run writes there. */
final class Succession {
  /**
   * Results that stand on their own, by the starts of their names. Only a run that writes one of a
   * group outdates that group. All else shows the last run.
   */
  private static final List<List<String>> RESULTS =
      List.of(
          List.of("certificate.json", "front.csv"),
          List.of("simulation.csv", "position.csv"),
          List.of("sweep.csv"),
          List.of("certificates/"));

  private final Path directory;
  private final Map<String, String> earlier;
  private final Map<String, String> listed = new TreeMap<>();
  private final List<String> written = new ArrayList<>();
  private final List<Path> kept = new ArrayList<>();
  private final List<Path> stale = new ArrayList<>();

  /** {@code earlier} has the hashes of the run before, by name. */
  Succession(Path directory, Map<String, String> earlier) {
    this.directory = directory;
    this.earlier = earlier;
  }

  /** The new run writes a file with this hash. */
  void written(String name, String hash) {
    Path file = directory.resolve(name);
    listed.put(name, hash);
    written.add(name);
    if (Destination.isPlainFile(file)) {
      String found = hash(file);
      if (!found.equals(hash) && !found.equals(earlier.get(name))) {
        kept.add(file);
      }
    }
  }

  /** A file of the run before stays, and is still ours. */
  void spared(String name, String hash) {
    listed.put(name, hash);
  }

  /**
   * After all that is written: a file of the run before, which goes if it would now mislead. If it
   * was edited it is the user's, and stays.
   */
  void left(String name, String hash) {
    if (RESULTS.stream()
        .filter(group -> group.stream().anyMatch(name::startsWith))
        .anyMatch(
            group -> written.stream().noneMatch(own -> group.stream().anyMatch(own::startsWith)))) {
      spared(name, hash);
      return;
    }
    Path file = directory.resolve(name);
    boolean unknown = hash.equals(Ledger.UNKNOWN);
    if (Destination.isPlainFile(file) && (unknown || hash(file).equals(hash))) {
      stale.add(file);
      if (unknown) {
        kept.add(file);
      }
    }
  }

  /** Empty for a file that cannot be read, which is then not ours. */
  private static String hash(Path file) {
    try {
      return Sha256.of(file);
    } catch (IOException e) {
      return "";
    }
  }

  /** The hashes for the next run, by name. */
  Map<String, String> listed() {
    return listed;
  }

  /** The files that must make way, and must not be lost. */
  List<Path> kept() {
    return kept;
  }

  /** The names that must be free afterwards. */
  List<Path> stale() {
    return stale;
  }
}
