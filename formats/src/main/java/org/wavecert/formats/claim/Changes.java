package org.wavecert.formats.claim;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.wavecert.formats.InputException;
import org.wavecert.formats.output.Destination;
import org.wavecert.formats.output.Staging;

/** Changes to files, which are all taken back on closing unless they were confirmed. */
public final class Changes implements AutoCloseable {
  private interface Step {
    void run() throws IOException;
  }

  private final Staging staging;
  private final Deque<Step> undo = new ArrayDeque<>();
  private final Set<Path> folders = new HashSet<>();

  /** What is replaced or deleted waits in {@code staging}. */
  public Changes(Staging staging) {
    this.staging = staging;
  }

  /** Gives a finished file its name in one step. A link there is followed. */
  public void put(Path temporary, Path file) {
    Path target = Destination.of(file).path();
    change(
        file,
        () -> {
          sync(temporary);
          if (Files.exists(target)) {
            Path old = twin(target);
            rename(temporary, target);
            undo.push(() -> rename(old, target));
          } else {
            rename(temporary, target);
            undo.push(() -> Files.delete(target));
          }
        });
    touch(target);
  }

  public void delete(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      move(file, staging.newFile());
    }
  }

  /** A link stays, and what it leads to is copied. */
  public void setAside(Path file, Path to) {
    if (Files.isSymbolicLink(file)) {
      Path copy = staging.newFile();
      change(file, () -> Files.copy(file, copy));
      put(copy, to);
    } else {
      move(file, to);
      touch(to);
    }
  }

  private void move(Path file, Path to) {
    change(file, () -> Files.move(file, to));
    undo.push(() -> Files.move(to, file));
    touch(file);
  }

  private static void change(Path file, Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
  }

  /** A folder may be new, so the one above it counts too. */
  private void touch(Path file) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    folders.add(folder);
    folders.add(Objects.requireNonNullElse(folder.getParent(), folder));
  }

  private Path twin(Path file) throws IOException {
    Path twin = staging.newFile();
    try {
      return Files.createLink(twin, file);
    } catch (IOException | UnsupportedOperationException noLinks) {
      return Files.copy(file, twin);
    }
  }

  private static void rename(Path temporary, Path target) throws IOException {
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherDisk) {
      Staging there = new Staging(Objects.requireNonNull(target.getParent()));
      try {
        Path copy = Files.copy(temporary, there.newFile());
        sync(copy);
        Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        there.discard();
      }
    }
  }

  /** Otherwise a power cut could leave the new name on an empty file. */
  private static void sync(Path file) throws IOException {
    // Windows syncs only what is open for writing, and a copy may be read-only.
    try (FileChannel channel =
        FileChannel.open(
            file, Files.isWritable(file) ? StandardOpenOption.WRITE : StandardOpenOption.READ)) {
      channel.force(true);
    }
  }

  public void confirm() {
    undo.clear();
    for (Path folder : folders) {
      try (FileChannel channel = FileChannel.open(folder)) {
        channel.force(true);
      } catch (IOException e) {
        // Not every system can sync a folder.
      }
    }
  }

  @Override
  public void close() {
    while (!undo.isEmpty()) {
      try {
        undo.pop().run();
      } catch (IOException e) {
        // The other steps still go back, and the first failure is the one to report.
      }
    }
  }
}
