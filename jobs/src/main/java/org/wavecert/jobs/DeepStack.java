package org.wavecert.jobs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Formulas are trees a thousand deep, differentiated three times: more than a usual stack holds.
 */
public final class DeepStack {
  /** Reserved, not used: only the pages that are touched cost memory. */
  private static final long BYTES = 256L << 20;

  private static final long GRACE_MILLIS = 500;

  private DeepStack() {}

  /** A daemon thread that can do any of our work. Also serves as a ThreadFactory. */
  public static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "wavecert", BYTES);
    thread.setDaemon(true);
    // Libraries look here for our classes, which a host's own loader may not see.
    thread.setContextClassLoader(DeepStack.class.getClassLoader());
    return thread;
  }

  /**
   * Waits for the work, and throws whatever it throws.
   *
   * @throws CancellationException if the caller is interrupted, which it then stays
   */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = thread(task);
    worker.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      awaitEnd(worker);
      Thread.currentThread().interrupt();
      throw new CancellationException("the call was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }

  /** Gives it time to delete its unfinished files. A check in progress is left to run out. */
  private static void awaitEnd(Thread worker) {
    try {
      worker.join(GRACE_MILLIS);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }
}
