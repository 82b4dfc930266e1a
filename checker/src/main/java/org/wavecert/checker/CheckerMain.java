package org.wavecert.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.wavecert.certificates.Certificate;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.certificate.InvalidCertificate;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.formats.tree.JsonWriter;

/** {@code java -jar wavecert-checker.jar CERTIFICATE}, with the exit codes of {@code verify}. */
public final class CheckerMain {
  /** Formulas are walked recursively. */
  private static final long STACK = 1L << 28;

  private CheckerMain() {}

  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    Thread work =
        new Thread(null, () -> System.exit(run(List.of(arguments), out)), "checker", STACK);
    work.setUncaughtExceptionHandler(
        (thread, fault) -> {
          fault.printStackTrace(out);
          System.exit(4);
        });
    work.start();
  }

  public static int run(List<String> arguments, PrintStream out) {
    if (arguments.size() != 1 || arguments.get(0).startsWith("-")) {
      out.println("Usage: java -jar wavecert-checker.jar CERTIFICATE");
      return 2;
    }
    try {
      Recheck result = Recheck.of(CertificateJson.read(Path.of(arguments.get(0))), false);
      if (result.accepted().isEmpty()) {
        out.println("rejected: " + Words.printable(result.reason()));
        return 1;
      }
      Certificate certificate = result.accepted().get();
      out.println(
          "The certificate is about this model:\n\n" + ModelWriter.toml(certificate.model()));
      out.println("It states:\n\n" + JsonWriter.text(CertificateJson.statement(certificate)));
      Phrasing.whichOutbreaks(certificate).ifPresent(out::println);
      out.println(Phrasing.trusted(result.used()));
      out.println("accepted: its witnesses prove all that it states.");
      return 0;
    } catch (InvalidCertificate e) {
      out.println("rejected: " + Words.printable(String.valueOf(e.getMessage())));
      return 1;
    } catch (InputException | InvalidPathException e) {
      out.println(Words.printable(String.valueOf(e.getMessage())));
      return 2;
    }
  }
}
