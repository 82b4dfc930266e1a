package org.wavecert.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What becomes of the files in a directory when another run writes there. */
final class Succession {
  /** These may have taken hours, so only a run that writes them again does away with them. */
  private static final Set<String> COSTLY = Set.of("sweep.csv", "simulation.csv");

  private final Path directory;
  private final Map<String, String> earlier;
  private final Map<String, String> listed = new TreeMap<>();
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

  /** A file of the run before would now mislead. If it was edited it is the user's, and stays. */
  void outdated(String name, String hash) {
    Path file = directory.resolve(name);
    boolean unknown = hash.equals(Ledger.UNKNOWN);
    if (Destination.isPlainFile(file) && (unknown || hash(file).equals(hash))) {
      stale.add(file);
      if (unknown || COSTLY.contains(name)) {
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
