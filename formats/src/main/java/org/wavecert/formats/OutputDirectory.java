package org.wavecert.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A command's files. They are written to a hidden folder and renamed into place by {@link #commit},
 * so each appears whole or not at all, and a run that fails leaves earlier output alone.
 */
public final class OutputDirectory implements AutoCloseable {
  /** Writes one file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path directory;

  /** Each temporary file by its destination, in the order of writing. */
  private final Map<Path, Path> staged = new LinkedHashMap<>();

  private @Nullable Staging staging;
  private final List<Path> stale = new ArrayList<>();
  private final Deque<Path> created = new ArrayDeque<>();
  private final Thread onExit = new Thread(this::discard);
  private boolean closed;

  /** Fails at once, before any long work, if nothing could be written there. */
  public OutputDirectory(Path directory) {
    this.directory = directory;
    requireWritable(directory);
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  public static void requireWritable(Path directory) {
    Path existing = directory.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      String cause =
          Files.isDirectory(existing) ? " is not writable" : " is a file, not a directory";
      throw new InputException(
          directory + ": cannot write there: " + existing + cause + "; choose another --out");
    }
  }

  /** Writes a single file whole, such as one that the user named. */
  public static void writeWhole(Path file, Content content) {
    Destination destination = Destination.of(file);
    if (destination.isStream()) {
      try (Writer out = new OutputStreamWriter(destination.append(), UTF_8)) {
        content.writeTo(out);
      } catch (IOException e) {
        throw InputException.of(file, "write", e);
      }
      return;
    }
    try (OutputDirectory out = new OutputDirectory(destination.directory())) {
      out.write(String.valueOf(destination.path().getFileName()), content);
      out.commit();
    }
  }

  /** Stages UTF-8 text under a relative name, and returns the path that it will have. */
  public Path write(String name, Content content) {
    Path file = directory.resolve(name);
    try (Writer out = new BufferedWriter(new OutputStreamWriter(stage(file), UTF_8), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
    return file;
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    Path file = directory.resolve(name);
    try (OutputStream out = stage(file)) {
      out.write(bytes);
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
    return file;
  }

  private synchronized OutputStream stage(Path file) throws IOException {
    requireRunning();
    prepare(file);
    if (staging == null) {
      staging = new Staging(directory);
    }
    Path temporary = staging.newFile();
    staged.put(file, temporary);
    return Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
  }

  private void requireRunning() throws IOException {
    if (closed || Thread.currentThread().isInterrupted()) {
      throw new IOException("the run was interrupted");
    }
  }

  /** Finds out now what would stop the commit half way. */
  private void prepare(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("a directory has that name");
    }
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    Deque<Path> missing = new ArrayDeque<>();
    for (Path p = parent; p != null && !Files.exists(p); p = p.getParent()) {
      missing.push(p);
    }
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    missing.forEach(created::push);
    if (Files.isSymbolicLink(file)) {
      Destination destination = Destination.of(file);
      if (!destination.isStream() && !Files.isWritable(destination.directory())) {
        throw new IOException(
            "it links into " + destination.directory() + ", which cannot be written");
      }
    }
  }

  /** Gives a staged file another name beside its first, and returns the path that it will have. */
  public synchronized Path rename(String from, String to) {
    Path file = directory.resolve(to);
    try {
      prepare(file);
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
    staged.put(file, Objects.requireNonNull(staged.remove(directory.resolve(from))));
    return file;
  }

  /**
   * Has the commit delete a file that an earlier run left, and that would now mislead, unless this
   * run writes it too.
   */
  public synchronized void remove(String name) {
    stale.add(directory.resolve(name));
  }

  public void commit() {
    // A pipe waits for its reader, and must not keep the exit hook waiting too.
    for (Map.Entry<Path, Path> file : List.copyOf(staged.entrySet())) {
      Destination destination = Destination.of(file.getKey());
      if (destination.isStream()) {
        try (OutputStream out = destination.append()) {
          Files.copy(file.getValue(), out);
        } catch (IOException e) {
          throw InputException.of(file.getKey(), "write", e);
        }
      }
    }
    replace();
  }

  private synchronized void replace() {
    Path current = directory;
    try {
      requireRunning();
      for (Path file : stale) {
        current = file;
        if (!staged.containsKey(file)
            && Files.isRegularFile(file)
            && !Destination.of(file).isStream()) {
          Files.delete(file);
          deleteEmptyParents(file);
        }
      }
      for (Map.Entry<Path, Path> file : staged.entrySet()) {
        current = file.getKey();
        Destination destination = Destination.of(current);
        if (!destination.isStream()) {
          move(file.getValue(), destination);
        }
      }
    } catch (IOException e) {
      throw InputException.of(current, "write", e);
    }
    staged.clear();
    created.clear();
  }

  private void deleteEmptyParents(Path file) {
    for (Path p = file.getParent(); p != null && !p.equals(directory); p = p.getParent()) {
      Path folder = p;
      if (Files.isSymbolicLink(folder)
          || staged.keySet().stream().anyMatch(kept -> kept.startsWith(folder))
          || !folder.toFile().delete()) {
        return;
      }
    }
  }

  private static void move(Path temporary, Destination destination) throws IOException {
    try {
      Files.move(temporary, destination.path(), StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherDisk) {
      Staging there = new Staging(destination.directory());
      try {
        Path copy = Files.copy(temporary, there.newFile());
        Files.move(copy, destination.path(), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        there.discard();
      }
    }
  }

  private synchronized void discard() {
    closed = true;
    if (staging != null) {
      staging.discard();
    }
    // File.delete leaves a directory that another run has filled meanwhile.
    created.forEach(made -> made.toFile().delete());
  }

  /** Deletes whatever was not committed. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is already running, and has nothing left to delete.
    }
  }

  /** The start of a plain file that is already there; empty for anything else. */
  public static String earlier(Path file, int bytes) {
    if (!Files.isRegularFile(file) || Destination.of(file).isStream()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
