package org.wavecert.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import org.wavecert.reports.latex.Tex;

/** The release of wavecert that writes a document, and how to cite it. */
public final class Version {
  static final String TITLE = "computer-assisted proofs of travelling waves";

  /** Of the release. A test holds it to pom.xml. */
  private static final String YEAR = "2026";

  private Version() {}

  /** From the jar's manifest, or from Maven's record if the module is a jar of its own. */
  public static String number() {
    String packaged = Version.class.getPackage().getImplementationVersion();
    Properties module = new Properties();
    try (InputStream in =
        Version.class.getResourceAsStream(
            "/META-INF/maven/org.wavecert/wavecert-reports/pom.properties")) {
      if (in != null) {
        module.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return module.getProperty("version", Objects.requireNonNullElse(packaged, "(unpackaged)"));
  }

  /** An author and a year are what author-year styles need. */
  public static String bibtex() {
    return """
        @misc{wavecert,
          author = {{The wavecert project}},
          title  = {{wavecert}: %s},
          year   = {%s},
          note   = {Software and proofs, version %s}
        }
        """
        .formatted(TITLE, YEAR, Tex.escape(number()));
  }
}
