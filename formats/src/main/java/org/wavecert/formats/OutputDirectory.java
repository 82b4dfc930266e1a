package org.wavecert.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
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
import java.util.concurrent.ThreadLocalRandom;

/**
 * A command's files. They are written beside their destination and renamed into place by {@link
 * #commit}, so each appears whole or not at all, and a run that fails leaves earlier output alone.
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
    Path whole = file.toAbsolutePath();
    try (OutputDirectory out =
        new OutputDirectory(Objects.requireNonNullElse(whole.getParent(), whole))) {
      out.write(String.valueOf(whole.getFileName()), content);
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
    if (closed) {
      throw new IOException("the run was interrupted");
    }
    if (Files.isDirectory(file)) {
      throw new IOException("a directory has that name");
    }
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    Deque<Path> missing = new ArrayDeque<>();
    for (Path p = parent; p != null && !Files.exists(p); p = p.getParent()) {
      missing.push(p);
    }
    Files.createDirectories(parent);
    missing.forEach(created::push);
    // Not createTempFile, whose files only their owner can read.
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = parent.resolve("." + tag + ".part");
    OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    Path earlier = staged.put(file, temporary);
    if (earlier != null) {
      Files.delete(earlier);
    }
    return out;
  }

  /** Has the commit delete a file that an earlier run left, and that would now mislead. */
  public synchronized void remove(String name) {
    stale.add(directory.resolve(name));
  }

  public synchronized void commit() {
    for (Path file : stale) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw InputException.of(file, "replace", e);
      }
    }
    for (Map.Entry<Path, Path> file : staged.entrySet()) {
      try {
        Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw InputException.of(file.getKey(), "write", e);
      }
    }
    staged.clear();
    created.clear();
  }

  private synchronized void discard() {
    closed = true;
    // File.delete leaves a directory that another run has filled meanwhile.
    staged.values().forEach(file -> file.toFile().delete());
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
}
