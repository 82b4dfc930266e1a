package org.wavecert.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.wavecert.formats.Limits;
import org.wavecert.formats.claim.Changes;

/**
 * The hashes of the files that the last run wrote to a directory, by their names. The list is also
 * the lock at which runs take turns, so it is written in place. If that tears it, our files are
 * taken for the user's, and none is lost.
 */
final class Ledger implements AutoCloseable {
  static final String NAME = ".wavecert-files";

  /** The hash of a file that a run wrote, and that may have been edited since. */
  static final String UNKNOWN = "0".repeat(64);

  /** It has a list of its own, since it may be a link into a manuscript's folder. */
  private static final String PAPER = "paper/";

  /** No name leads out of the directory. */
  private static final String FILE = "(?:[\\w-][\\w.-]*+/){0,4}[\\w-][\\w.-]*+";

  private static final Pattern ENTRY = Pattern.compile("(?m)^(\\p{XDigit}{64})  (" + FILE + ")$");
  private static final Pattern LINK =
      Pattern.compile(" (?:href|src|srcset)=\"(\\.\\./)?(" + FILE + ")\"");
  private static final String PAGE = "report/index.html";

  private final Path directory;
  private final Path list;
  private final boolean whole;
  private final FileChannel channel;

  /** Waits for other processes. A {@code part} that is not empty has a list to itself. */
  Ledger(Path directory, String part) throws IOException {
    this.directory = directory;
    list = directory.resolve(NAME + part);
    whole = part.isEmpty();
    channel =
        FileChannel.open(
            list,
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    try {
      channel.lock();
    } catch (IOException | OverlappingFileLockException noLocks) {
      // Runs that meet may then keep each other's files.
    }
  }

  Map<String, String> read() throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    byte[] bytes = Channels.newInputStream(channel).readNBytes(Limits.CERTIFICATE_BYTES);
    parse(new String(bytes, UTF_8), "", hashes);
    if (whole) {
      if (hashes.isEmpty()) {
        linked(hashes);
      }
      parse(OutputDirectory.earlier(directory.resolve(PAPER + NAME), 1 << 20), PAPER, hashes);
    }
    return hashes;
  }

  private static void parse(String text, String folder, Map<String, String> hashes) {
    ENTRY.matcher(text).results().forEach(m -> hashes.put(folder + m.group(2), m.group(1)));
  }

  /** Without a list, a report of ours still tells which files belong to it. */
  private void linked(Map<String, String> hashes) {
    String page = OutputDirectory.earlier(directory.resolve(PAGE), Limits.CERTIFICATE_BYTES);
    if (page.contains("<p class=\"kind\">wavecert · ")) {
      hashes.put(PAGE, UNKNOWN);
      LINK.matcher(page)
          .results()
          .forEach(m -> hashes.put((m.group(1) == null ? "report/" : "") + m.group(2), UNKNOWN));
    }
  }

  /** The last of a commit's changes. */
  void write(Map<String, String> hashes, Staging staging, Changes changes) throws IOException {
    StringBuilder paper = new StringBuilder();
    StringBuilder rest = new StringBuilder();
    hashes.forEach(
        (name, hash) -> {
          if (name.startsWith(PAPER)) {
            paper.append(hash).append("  ").append(name.substring(PAPER.length())).append('\n');
          } else {
            rest.append(hash).append("  ").append(name).append('\n');
          }
        });
    if (!paper.isEmpty()) {
      changes.put(Files.writeString(staging.newFile(), paper), directory.resolve(PAPER + NAME));
    } else if (whole) {
      changes.delete(directory.resolve(PAPER + NAME));
    }
    ByteBuffer bytes = UTF_8.encode(rest.toString());
    for (channel.position(0); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
    channel.truncate(bytes.limit()).force(true);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (list.toFile().length() == 0) {
      list.toFile().delete();
    }
  }
}
