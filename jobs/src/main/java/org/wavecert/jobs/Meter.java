package org.wavecert.jobs;

/** Is told how far a job has come, in the job's own units. */
@FunctionalInterface
public interface Meter {
  Meter SILENT = (done, total) -> {};

  void at(long done, long total);
}
