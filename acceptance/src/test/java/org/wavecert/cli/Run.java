package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.tree.JsonReader;
import org.wavecert.formats.tree.Node;
import org.wavecert.interval.Enclosure;

/** One run of the command, in this process. */
record Run(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("wavecert.root"));

  static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            Arrays.stream(arguments).map(Object::toString).toList(),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** {@code certify --json}, with its files in the given directory. */
  static Run certify(Path model, Path out, String... options) {
    return of(
        Stream.concat(Stream.of("certify", model, "--json", "--out", out), Stream.of(options))
            .toArray());
  }

  static Path example(String stem) {
    return ROOT.resolve("examples/" + stem + ".toml");
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An example with some text replaced, which must be there: old, new, old, new. */
  static Path edited(Path directory, String stem, String... changes) {
    String text = read(example(stem));
    for (int k = 0; k < changes.length; k += 2) {
      assertThat(text).contains(changes[k]);
      text = text.replace(changes[k], changes[k + 1]);
    }
    return write(directory.resolve("model.toml"), text);
  }

  Run exits(int expected) {
    assertThat(exit).as("%s%s", err, out).isEqualTo(expected);
    return this;
  }

  /** Bad input: exit 2, and one line with no stack trace. */
  String refusal() {
    exits(2);
    assertThat(err.lines()).hasSize(1);
    assertThat(err).doesNotContain("Exception");
    return err;
  }

  Node json() {
    return JsonReader.parse(out, "standard output", "result");
  }

  String wave() {
    return json().require("wave").string();
  }

  Set<String> quantities() {
    return json().require("quantities").entries().keySet();
  }

  Enclosure quantity(String name) {
    return CertificateJson.enclosure(json().require("quantities").require(name));
  }

  Node check(String id) {
    return json().require("checks").items().stream()
        .filter(check -> check.require("id").string().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no check " + id + " in " + out));
  }

  String verdict(String id) {
    return check(id).require("verdict").string();
  }

  Path certificate() {
    return Path.of(json().require("certificate").string());
  }

  String report() {
    return read(Path.of(json().require("report").string()));
  }
}
