package org.wavecert.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Sha256;
import org.wavecert.formats.claim.Changes;

/**
 * A command's files. They are written to a hidden folder, and {@link #commit} puts them in the
 * place of the last run's, whatever its command was. A file of the user's that is in their way is
 * kept, and a run that fails changes nothing.
 */
public final class OutputDirectory implements AutoCloseable {
  /** Writes one file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** A lock on a file tells processes apart, but not threads. */
  private static final Object COMMITTING = new Object();

  private final Path directory;
  private final String part;

  /** Each temporary file by its destination, in the order of writing. */
  private final Map<Path, Path> staged = new LinkedHashMap<>();

  /** Those of the destinations that the run itself chose, with their relative names. */
  private final Map<Path, String> names = new HashMap<>();

  /** Destinations that the user named, and that hold something else. */
  private final List<Path> occupied = new ArrayList<>();

  private final List<Path> inputs = new ArrayList<>();
  private Predicate<String> spared = name -> false;
  private @Nullable Staging staging;
  private final Deque<Path> created = new ArrayDeque<>();
  private final Thread onExit = new Thread(this::discard);
  private boolean closed;

  /** Fails at once, before any long work, if nothing could be written there. */
  public OutputDirectory(Path directory) {
    this(directory, "");
  }

  /** For one of several runs that share the directory. It replaces only that part's last run. */
  public OutputDirectory(Path directory, String part) {
    this.directory = directory;
    this.part = part;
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

  /** Refuses an input that an output would replace, under whatever name. */
  public static void requireApart(Path input, Path output) {
    if (isSame(input, output)) {
      throw new InputException(
          input
              + ": the output "
              + output
              + " would be written over this input; rename it, or send the output elsewhere");
    }
  }

  private static boolean isSame(Path input, Path output) {
    try {
      return Files.isRegularFile(input) && Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException e) {
      throw InputException.of(input, "read", e);
    }
  }

  /** The run's inputs stay where they are, even if an earlier run wrote them. */
  public synchronized void protect(Collection<Path> files) {
    inputs.addAll(files);
  }

  /** The files of the run before that have such a name stay. */
  public synchronized void spare(Predicate<String> name) {
    spared = name;
  }

  /** Whether a run has left files here. */
  public boolean isUsed() {
    return Files.exists(directory.resolve(Ledger.NAME + part));
  }

  /** Replaces a single file whole, whatever it holds. */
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
      out.stageText(file, content);
      try (Changes changes = new Changes(Objects.requireNonNull(out.staging))) {
        out.putAll(changes);
        changes.confirm();
      }
    }
  }

  /**
   * Stages a file that the user named, which may lie anywhere and is in no list. What it holds now
   * is kept, unless that is {@code replaceable}.
   */
  public synchronized void write(Path file, boolean replaceable, Content content) {
    stageText(file, content);
    if (!replaceable && Destination.isPlainFile(file) && file.toFile().length() > 0) {
      occupied.add(file);
    }
  }

  /** Stages UTF-8 text under a relative name, and returns the path that it will have. */
  public Path write(String name, Content content) {
    Path file = named(name);
    stageText(file, content);
    return file;
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    Path file = named(name);
    try (OutputStream out = stage(file)) {
      out.write(bytes);
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
    return file;
  }

  private synchronized Path named(String name) {
    Path file = directory.resolve(name);
    names.put(file, name);
    return file;
  }

  private void stageText(Path file, Content content) {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(stage(file), UTF_8), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
  }

  private synchronized OutputStream stage(Path file) throws IOException {
    requireRunning();
    prepare(file);
    if (staging == null) {
      create(directory);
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

  /** Finds out now what would stop the commit. */
  private void prepare(Path file) throws IOException {
    inputs.forEach(input -> requireApart(input, file));
    if (Files.isDirectory(file)) {
      throw new IOException("a directory has that name");
    }
    create(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Destination destination = Destination.of(file);
    if (!destination.isStream() && !Files.isWritable(destination.directory())) {
      throw new IOException("the folder " + destination.directory() + " is not writable");
    }
  }

  private void create(Path folder) throws IOException {
    Deque<Path> missing = new ArrayDeque<>();
    for (Path p = folder.toAbsolutePath(); p != null && !Files.exists(p); p = p.getParent()) {
      missing.push(p);
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    missing.forEach(created::push);
  }

  /** Gives a staged file another name beside its first, and returns the path that it will have. */
  public synchronized Path rename(String from, String to) {
    Path file = named(to);
    try {
      prepare(file);
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
    staged.put(file, Objects.requireNonNull(staged.remove(directory.resolve(from))));
    names.remove(directory.resolve(from));
    return file;
  }

  /** Returns the folder that keeps the files that had to make way, if there were any. */
  public Optional<Path> commit() {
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
    synchronized (COMMITTING) {
      try (Ledger ledger = new Ledger(directory, part)) {
        return replace(ledger);
      } catch (IOException e) {
        throw InputException.of(directory, "write", e);
      }
    }
  }

  private synchronized Optional<Path> replace(Ledger ledger) throws IOException {
    requireRunning();
    Succession plan = plan(ledger.read());
    Staging hidden = Objects.requireNonNull(staging);
    Optional<Path> kept;
    try (Changes changes = new Changes(hidden)) {
      kept = keep(plan.kept(), changes);
      plan.stale().forEach(changes::delete);
      for (Path file : staged.keySet()) {
        // Another run may have removed its folder meanwhile.
        create(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      }
      putAll(changes);
      ledger.write(plan.listed(), hidden, changes);
      changes.confirm();
    }
    plan.stale().forEach(this::deleteEmptyParents);
    created.clear();
    return kept;
  }

  private Succession plan(Map<String, String> earlier) throws IOException {
    Succession plan = new Succession(directory, earlier);
    for (Map.Entry<Path, String> file : names.entrySet()) {
      plan.written(file.getValue(), Sha256.of(Objects.requireNonNull(staged.get(file.getKey()))));
    }
    earlier.forEach(
        (name, hash) -> {
          Path file = directory.resolve(name);
          if (staged.containsKey(file)) {
            return;
          }
          if (spared.test(name) || inputs.stream().anyMatch(input -> isSame(input, file))) {
            plan.spared(name, hash);
          } else {
            plan.left(name, hash);
          }
        });
    return plan;
  }

  /** In kept-N: within a folder such as paper/, if they all come from there. */
  private Optional<Path> keep(List<Path> files, Changes changes) throws IOException {
    if (files.isEmpty() && occupied.isEmpty()) {
      return Optional.empty();
    }
    List<Path> tops =
        files.stream()
            .map(file -> directory.resolve(directory.relativize(file).getName(0)))
            .distinct()
            .toList();
    boolean together = occupied.isEmpty() && tops.size() == 1 && Files.isDirectory(tops.get(0));
    Path base = together ? tops.get(0) : directory;
    Path folder = freshFolder(base);
    for (Path file : files) {
      Path to = folder.resolve(base.relativize(file));
      prepare(to);
      changes.setAside(file, to);
    }
    occupied.forEach(file -> changes.setAside(file, folder.resolve(file.getFileName())));
    return Optional.of(folder);
  }

  private Path freshFolder(Path base) throws IOException {
    for (int number = 1; ; number++) {
      try {
        Path folder = Files.createDirectory(base.resolve("kept-" + number));
        created.push(folder);
        return folder;
      } catch (FileAlreadyExistsException taken) {
        // Asking first would let two shards choose the same one.
      }
    }
  }

  private synchronized void putAll(Changes changes) {
    staged.forEach(
        (file, temporary) -> {
          if (!Destination.of(file).isStream()) {
            changes.put(temporary, file);
          }
        });
  }

  private void deleteEmptyParents(Path file) {
    Path folder = file.getParent();
    while (folder != null
        && !folder.equals(directory)
        && !Files.isSymbolicLink(folder)
        && folder.toFile().delete()) {
      folder = folder.getParent();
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
    if (!Destination.isPlainFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
