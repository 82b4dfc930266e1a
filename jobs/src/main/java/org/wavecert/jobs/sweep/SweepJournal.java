package org.wavecert.jobs.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Wave;
import org.wavecert.formats.Sha256;
import org.wavecert.formats.output.Journal;
import org.wavecert.formats.table.TableNumber;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.Build;
import org.wavecert.jobs.Status;
import org.wavecert.reports.SweepReport;

/** Saves a sweep's results as they come, and gives those of a killed run back in the same order. */
final class SweepJournal implements AutoCloseable {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final long BLOCK_NANOS = 1_000_000_000;

  /** A row that is all in its line, one with more to say, and a bad one. */
  private static final byte PLAIN = 0;

  private static final byte REMARKED = 1;
  private static final byte BAD = 2;

  private final Journal journal;
  private final int parameters;
  private final FrontColumns front;
  private ByteBuffer block = ByteBuffer.allocate(2 * BLOCK_BYTES);
  private long saved = System.nanoTime();
  private boolean resumed;

  /** {@code job} has, in any fixed order, all that a row depends on but the build. */
  SweepJournal(Path directory, String name, List<String> job, int parameters, FrontColumns front) {
    this.front = front;
    StringBuilder identity = new StringBuilder(Build.fingerprint());
    job.forEach(part -> identity.append(' ').append(part.length()).append(':').append(part));
    journal =
        new Journal(
            directory,
            name,
            HexFormat.of().parseHex(Sha256.of(identity.toString().getBytes(UTF_8))));
    this.parameters = parameters;
  }

  List<Path> others() {
    return journal.others();
  }

  /** The first of the results has this index. */
  void replay(long first, Pipeline.Sink<SweepWorker.Result> sink) throws IOException {
    long[] index = {first};
    journal.replay(
        bytes -> {
          resumed = true;
          List<SweepWorker.Result> results = new ArrayList<>();
          while (bytes.hasRemaining()) {
            results.add(read(bytes, index[0]++));
          }
          sink.accept(results);
        });
  }

  void add(List<SweepWorker.Result> results) throws IOException {
    for (SweepWorker.Result result : results) {
      write(result);
      if (block.position() >= BLOCK_BYTES) {
        save();
      }
    }
    if (block.position() > 0 && (!front.isEmpty() || System.nanoTime() - saved > BLOCK_NANOS)) {
      save();
    }
  }

  private void save() throws IOException {
    journal.append(block.flip());
    block.clear();
    saved = System.nanoTime();
  }

  private void write(SweepWorker.Result result) {
    if (!(result instanceof SweepWorker.Done done)) {
      room(1).put(BAD);
      write(((SweepWorker.Bad) result).message());
      return;
    }
    SweepWorker.Comparison own = done.comparison();
    boolean plain = done.status() == Status.DONE && own.verdicts().isEmpty();
    room(1).put(plain ? PLAIN : REMARKED);
    write(done.line());
    if (!plain) {
      write(done.status().name());
      room(Integer.BYTES).putInt(own.compared());
      write(done.open());
      for (List<String> messages : List.of(own.mismatches(), own.unjudged())) {
        room(Integer.BYTES).putInt(messages.size());
        messages.forEach(this::write);
      }
    }
  }

  private void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
  }

  private ByteBuffer room(int bytes) {
    if (block.remaining() < bytes) {
      block = ByteBuffer.allocate(block.position() + bytes + BLOCK_BYTES).put(block.flip());
    }
    return block;
  }

  private SweepWorker.Result read(ByteBuffer bytes, long index) {
    byte kind = bytes.get();
    String line = text(bytes);
    if (kind == BAD) {
      return new SweepWorker.Bad(line);
    }
    if (kind == PLAIN) {
      return new SweepWorker.Done(
          index, sample(line), line, Status.DONE, "", SweepWorker.Comparison.NONE);
    }
    Status status = Status.valueOf(text(bytes));
    int compared = bytes.getInt();
    String open = text(bytes);
    List<String> mismatches = Lists.tabulate(bytes.getInt(), k -> text(bytes));
    List<String> unjudged = Lists.tabulate(bytes.getInt(), k -> text(bytes));
    return new SweepWorker.Done(
        index,
        sample(line),
        line,
        status,
        open,
        new SweepWorker.Comparison(compared, mismatches, unjudged, List.of()));
  }

  private static String text(ByteBuffer bytes) {
    byte[] text = new byte[bytes.getInt()];
    bytes.get(text);
    return new String(text, UTF_8);
  }

  /** A line has its numbers exactly, and no quoted cell up to the wave. */
  private SweepReport.Sample sample(String line) {
    String[] cells = line.split(",", parameters + 6);
    return new SweepReport.Sample(
        Lists.tabulate(parameters, k -> value(cells[k])),
        enclosure(cells[parameters], cells[parameters + 1]),
        enclosure(cells[parameters + 2], cells[parameters + 3]),
        Wave.valueOf(cells[parameters + 4].strip().replace('-', '_').toUpperCase(Locale.ROOT)),
        front.values(line));
  }

  private static BigDecimal value(String cell) {
    String[] parts = cell.replace("'", "").split("/", 2);
    return new TableNumber(
            new BigDecimal(parts[0]), parts.length > 1 ? new BigDecimal(parts[1]) : BigDecimal.ONE)
        .decimal()
        .stripTrailingZeros();
  }

  static Optional<Enclosure> enclosure(String lo, String hi) {
    return lo.isEmpty()
        ? Optional.empty()
        : Optional.of(new Enclosure(new BigDecimal(lo), new BigDecimal(hi)));
  }

  /** When the sweep is complete, or never can be. */
  void delete() {
    journal.delete();
  }

  /** A call that its host cancels leaves no file that it did not find. */
  @Override
  public void close() {
    if (Thread.currentThread().isInterrupted() && !resumed) {
      journal.delete();
    }
    journal.close();
  }
}
