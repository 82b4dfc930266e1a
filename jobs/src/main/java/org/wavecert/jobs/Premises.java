package org.wavecert.jobs;

import org.wavecert.candidates.threshold.AheadDoubt;
import org.wavecert.formats.model.ModelFile;

/** What every command asks of a model before it starts. */
public final class Premises {
  private Premises() {}

  /** The file, unless its state ahead is in doubt. */
  public static ModelFile checked(ModelFile file) {
    AheadDoubt.of(file.model())
        .ifPresent(
            doubt -> {
              throw file.error("ahead", doubt);
            });
    return file;
  }
}
