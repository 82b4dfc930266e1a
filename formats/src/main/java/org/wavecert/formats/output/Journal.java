package org.wavecert.formats.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of work that a run has finished, for a later run of the same job. A block's checksum
 * covers the job's identity and the block before it, so what is torn, damaged or foreign ends the
 * journal. The file is made with the first block.
 */
public final class Journal implements AutoCloseable {
  /** Takes a block that is known to be whole. */
  public interface Replay {
    void accept(ByteBuffer block) throws IOException;
  }

  private static final int LARGEST_BLOCK = 1 << 24;
  private static final int HEAD = 2 * Integer.BYTES;

  /**
   * Closing any channel to a file drops this process's lock on it, so its own are never opened
   * twice.
   */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final String stem;
  private final byte[] identity;
  private @Nullable Path claimed;
  private @Nullable FileChannel channel;

  /** Whether the file is another run's, or can hold no more. */
  private boolean idle;

  private int checksum;

  /** {@code identity} is a hash of all that the blocks depend on. */
  public Journal(Path directory, String name, byte[] identity) {
    this.identity = identity.clone();
    stem = "unfinished-" + name + ".";
    file = directory.resolve(stem + HexFormat.of().formatHex(identity, 0, 8) + ".journal");
  }

  /** The journals that other jobs of the same name have left in the directory. */
  public List<Path> others() {
    try (Stream<Path> files =
        Files.list(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
      return files
          .map(other -> file.resolveSibling(other.getFileName()))
          .filter(
              other ->
                  !other.equals(file)
                      && String.valueOf(other.getFileName())
                          .matches(Pattern.quote(stem) + "\\p{XDigit}{16}\\.journal"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /** Hands over the whole blocks of an earlier run, and cuts off what follows them. */
  public void replay(Replay replay) throws IOException {
    FileChannel in =
        Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? open(StandardOpenOption.READ) : null;
    if (in == null) {
      return;
    }
    long end = 0;
    for (ByteBuffer head = read(in, HEAD); head != null; head = read(in, HEAD)) {
      int length = head.getInt();
      ByteBuffer block = length > 0 && length <= LARGEST_BLOCK ? read(in, length) : null;
      if (block == null || head.getInt() != checksum(block)) {
        break;
      }
      checksum = checksum(block);
      end = in.position();
      replay.accept(block);
    }
    in.truncate(end).position(end);
  }

  private static @Nullable ByteBuffer read(FileChannel in, int length) throws IOException {
    if (length > in.size() - in.position()) {
      return null;
    }
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (in.read(bytes) < 0) {
        return null;
      }
    }
    return bytes.flip();
  }

  private int checksum(ByteBuffer block) {
    CRC32 sum = new CRC32();
    sum.update(identity);
    sum.update(ByteBuffer.allocate(Integer.BYTES).putInt(checksum).flip());
    sum.update(block.duplicate());
    return (int) sum.getValue();
  }

  /** After {@link #replay}. */
  public void append(ByteBuffer block) throws IOException {
    idle |= block.remaining() > LARGEST_BLOCK;
    FileChannel out = idle ? null : channel != null ? channel : open(StandardOpenOption.CREATE_NEW);
    if (out == null) {
      return;
    }
    checksum = checksum(block);
    ByteBuffer[] parts = {
      ByteBuffer.allocate(HEAD).putInt(block.remaining()).putInt(checksum).flip(), block
    };
    while (block.hasRemaining()) {
      out.write(parts);
    }
  }

  /** Null if a twin of this run has the file. This one then does without. */
  private @Nullable FileChannel open(StandardOpenOption how) throws IOException {
    Path real =
        Objects.requireNonNull(file.toAbsolutePath().getParent())
            .toRealPath()
            .resolve(file.getFileName());
    idle = true;
    if (!OPEN.add(real)) {
      return null;
    }
    claimed = real;
    try {
      channel = FileChannel.open(file, how, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException notOurs) {
      return null;
    }
    if (isTaken(channel)) {
      close();
      return null;
    }
    idle = false;
    return channel;
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inAnotherClassLoader) {
      return true;
    } catch (IOException noLocks) {
      // The checksums still keep the blocks of two writers apart.
      return false;
    }
  }

  /** Once the work is no longer needed. */
  public void delete() {
    boolean ours = channel != null;
    close();
    if (ours) {
      file.toFile().delete();
    }
  }

  @Override
  public void close() {
    idle = true;
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      // A block that was not stored fails its checksum, and is done again.
    }
    channel = null;
    if (claimed != null) {
      OPEN.remove(claimed);
      claimed = null;
    }
  }
}
