package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.formats.output.OutputDirectory;
import org.wavecert.reports.Block;
import org.wavecert.reports.ModelSection;
import org.wavecert.reports.Page;
import org.wavecert.reports.Proofs;
import org.wavecert.reports.Section;
import org.wavecert.reports.Text;
import org.wavecert.reports.drawing.FigureFiles;

/** Puts reports on disk. */
public final class Reports {
  private Reports() {}

  /** Stages {@code report/} with its assets, and returns the path of its index.html. */
  public static Path write(OutputDirectory out, Page page) {
    return write(out, "report", page);
  }

  public static Path write(OutputDirectory out, String folder, Page page) {
    Path last = Path.of("");
    for (Map.Entry<String, byte[]> file : page.files().entrySet()) {
      last = out.write(folder + "/" + file.getKey(), file.getValue());
    }
    return last;
  }

  /** Stages {@code paper/}. */
  public static void paper(OutputDirectory out, Map<String, byte[]> files) {
    files.forEach((name, bytes) -> out.write("paper/" + name, bytes));
  }

  /**
   * Commits, and adds the folder of kept files, if there is one, to the paths by their JSON keys.
   */
  public static Map<String, Path> commit(OutputDirectory out, Map<String, Path> paths) {
    out.commit().ifPresent(kept -> paths.put("kept", kept));
    return paths;
  }

  /**
   * Writes a certificate, and a report of one section and the model. Returns the paths by their
   * JSON keys.
   */
  static Map<String, Path> withCertificate(
      Path directory,
      ModelFile file,
      Certificate certificate,
      String kind,
      Text answer,
      Section section) {
    Model model = file.model();
    Section trust =
        new Section(
            "trust",
            "What is proved",
            List.of(
                Block.paragraph(
                    "Every bound is proved in interval arithmetic, and rounded outward. The lemmas behind them are in %s, which `wavecert proofs` prints. `wavecert verify` checks %s again.",
                    Proofs.section("ranges"),
                    Text.link("the certificate", "../certificate.json"))));
    try (OutputDirectory out = new OutputDirectory(directory)) {
      Map<String, Path> paths =
          new LinkedHashMap<>(
              Map.of(
                  "certificate", out.write("certificate.json", CertificateJson.text(certificate))));
      Page page =
          new Page(
              kind,
              model.title().isBlank() ? ModelSection.untitled(model) : model.title(),
              answer,
              List.of(section, ModelSection.of(model, ModelWriter.toml(model)), trust));
      paper(out, FigureFiles.of(page));
      paths.put("report", write(out, page));
      return commit(out, paths);
    }
  }
}
