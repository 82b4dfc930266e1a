package org.wavecert.jobs.sweep;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.wavecert.certificates.Lists;
import org.wavecert.columns.Interrupts;

/** Runs batches on several threads and hands their results over in order, with few in flight. */
final class Pipeline<T> {
  /** Takes a batch's results, on the thread that submits. */
  interface Sink<T> {
    void accept(List<T> results) throws IOException;
  }

  private final ExecutorService pool;
  private final Deque<Future<List<T>>> running = new ArrayDeque<>();
  private final int threads;
  private final Sink<T> sink;
  private List<Supplier<T>> batch = new ArrayList<>();
  private long submitted;

  Pipeline(ExecutorService pool, int threads, Sink<T> sink) {
    this.pool = pool;
    this.threads = threads;
    this.sink = sink;
  }

  void add(Supplier<T> task) throws IOException {
    batch.add(task);
    // Batches start small, so that a few slow points spread over the threads too.
    if (batch.size() >= Math.min(256, 1 + submitted++ / (16L * threads))) {
      submit();
    }
    drain();
  }

  void addBatch(Callable<List<T>> task) throws IOException {
    submit();
    running.add(pool.submit(task));
    drain();
  }

  /** Results that only wait for their turn. */
  void addDone(List<T> results) throws IOException {
    submit();
    running.add(CompletableFuture.completedFuture(results));
    drain();
  }

  private void drain() throws IOException {
    while (running.size() > Math.min(64, 4 * threads) + threads
        || (!running.isEmpty() && running.element().isDone())) {
      take();
    }
  }

  void finish() throws IOException {
    submit();
    while (!running.isEmpty()) {
      take();
    }
  }

  private void submit() {
    if (batch.isEmpty()) {
      return;
    }
    List<Supplier<T>> tasks = batch;
    batch = new ArrayList<>();
    running.add(
        pool.submit(
            () ->
                Lists.map(
                    tasks,
                    task -> {
                      Interrupts.check();
                      return task.get();
                    })));
  }

  private void take() throws IOException {
    try {
      // A future that is done does not look at the flag.
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      sink.accept(running.remove().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
