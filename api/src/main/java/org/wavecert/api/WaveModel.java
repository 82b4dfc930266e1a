package org.wavecert.api;

import java.nio.file.Path;
import java.util.List;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;

/** A well-formed model, as a model file gives it. */
public final class WaveModel {
  private final ModelFile file;

  private WaveModel(ModelFile file) {
    this.file = file;
  }

  /** Reads a model file. */
  public static WaveModel read(Path path) {
    return new WaveModel(Calls.run(() -> ModelFile.read(path)));
  }

  /** Reads the text of a model file. */
  public static WaveModel parse(String toml) {
    return new WaveModel(Calls.run(() -> ModelFile.parse(toml, "model")));
  }

  /** This model with one parameter overridden, as by {@code --set name=value}. */
  public WaveModel set(String name, String value) {
    return new WaveModel(Calls.run(() -> file.set(List.of(name + "=" + value))));
  }

  /** A model file that reads back as this model. */
  public String toml() {
    return Calls.run(() -> ModelWriter.toml(file.model()));
  }

  ModelFile file() {
    return file;
  }
}
