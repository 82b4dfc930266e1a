package org.wavecert.jobs;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Formulas are trees a thousand deep, differentiated three times: more than a usual stack holds.
 */
public final class DeepStack {
  /** Reserved, not used: only the pages that are touched cost memory. */
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  /** A daemon thread that can do any of our work. Also serves as a ThreadFactory. */
  public static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "wavecert", BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for the work, and throws whatever it throws. An interrupt is kept for the caller. */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    thread(task).start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
