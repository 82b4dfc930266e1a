package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.Map;
import org.wavecert.formats.OutputDirectory;
import org.wavecert.reports.Page;

/** Puts reports on disk. */
public final class Reports {
  private Reports() {}

  /** Stages {@code report/} with its assets, and returns the path of its index.html. */
  public static Path write(OutputDirectory out, Page page) {
    return write(out, "report", page);
  }

  static Path write(OutputDirectory out, String folder, Page page) {
    Path last = Path.of("");
    for (Map.Entry<String, byte[]> file : page.files().entrySet()) {
      last = out.write(folder + "/" + file.getKey(), file.getValue());
    }
    return last;
  }
}
