package org.wavecert.formats.output;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden folder for a run's unfinished files. The run holds a lock in it, by which a later run
 * can tell that it was killed.
 */
public final class Staging {
  private static final Pattern NAME =
      Pattern.compile("\\.wavecert-\\p{XDigit}+-\\p{XDigit}+\\.part");
  private static final String LOCK = "lock";
  private static final Duration FORGOTTEN = Duration.ofDays(7);
  private static final String MACHINE = ".wavecert-" + Integer.toHexString(host().hashCode()) + "-";

  /** Closing any channel to a file drops this process's lock on it, so its own are never probed. */
  private static final String PROCESS =
      MACHINE
          + Integer.toHexString((int) ProcessHandle.current().pid())
          + "0"
          + Long.toHexString(started());

  private final Path folder;
  private final FileChannel lock;
  private int files;

  public Staging(Path directory) throws IOException {
    removeAbandoned(directory);
    // Not createTempDirectory, which nobody else could clear away.
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    folder = Files.createDirectory(directory.resolve(PROCESS + tag + ".part"));
    lock =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      // The byte says that the lock was taken.
      if (lock.tryLock() != null) {
        lock.write(ByteBuffer.allocate(1));
      }
    } catch (IOException noLocks) {
      // On such a file system the folder goes by its age alone.
    }
  }

  private static long started() {
    return ProcessHandle.current().info().startInstant().map(Instant::toEpochMilli).orElse(0L);
  }

  /** Asking the network for it could take seconds. */
  private static String host() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname"));
    } catch (IOException e) {
      return System.getenv("COMPUTERNAME") + System.getenv("HOSTNAME");
    }
  }

  public Path newFile() {
    return folder.resolve(files++ + ".part");
  }

  private static void removeAbandoned(Path directory) {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(directory, ".wavecert-*.part")) {
      for (Path folder : folders) {
        String name = String.valueOf(folder.getFileName());
        if (NAME.matcher(name).matches()
            && !name.startsWith(PROCESS)
            && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
            && ((name.startsWith(MACHINE) && isUnlocked(folder)) || isOld(folder))) {
          delete(folder);
        }
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      // Tidying up is no reason to fail.
    }
  }

  /** Only for this machine's folders: on a cluster a lock may be seen on its own node alone. */
  private static boolean isUnlocked(Path folder) {
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return channel.size() > 0 && channel.tryLock() != null;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isOld(Path folder) {
    long limit = System.currentTimeMillis() - FORGOTTEN.toMillis();
    return Stream.concat(Stream.of(folder.toFile()), contents(folder))
        .allMatch(file -> file.lastModified() < limit);
  }

  private static Stream<File> contents(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream);
  }

  private static void delete(Path folder) {
    contents(folder).forEach(File::delete);
    folder.toFile().delete();
  }

  public void discard() {
    try {
      lock.close();
    } catch (IOException e) {
      // The folder goes all the same.
    }
    delete(folder);
  }
}
