package org.wavecert.jobs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.wavecert.candidates.numeric.Interrupts;
import org.wavecert.certificates.Lists;

/** Runs batches on several threads and hands their results over in order, with few in flight. */
final class Pipeline<T> implements AutoCloseable {
  /** Takes a result, on the thread that submits. */
  interface Sink<T> {
    void accept(T result) throws IOException;
  }

  private final ExecutorService pool;
  private final Deque<Future<List<T>>> running = new ArrayDeque<>();
  private final int threads;
  private final Sink<T> sink;
  private List<Supplier<T>> batch = new ArrayList<>();
  private long submitted;

  Pipeline(int threads, Sink<T> sink) {
    this.threads = threads;
    this.sink = sink;
    pool = Executors.newFixedThreadPool(threads, DeepStack::thread);
  }

  void add(Supplier<T> task) throws IOException {
    batch.add(task);
    // Batches start small, so that a few slow points spread over the threads too.
    if (batch.size() >= Math.min(256, 1 + submitted++ / (16L * threads))) {
      submit();
    }
    while (running.size() > Math.min(64, 4 * threads) + threads) {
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
      for (T result : running.remove().get()) {
        sink.accept(result);
      }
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

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
