package org.wavecert.formats;

import com.glaforge.i18n.io.SmartEncodingInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Text as editors and spreadsheets save it. The library finds the encoding. */
public final class TextFiles {
  private static final Charset USUAL = Charset.forName("windows-1252");

  /** How much of a table is judged. */
  private static final int HEAD = 1 << 23;

  private TextFiles() {}

  /** The whole file without its BOM. {@code what} names its kind, as "model file". */
  public static String read(Path file, int limit, String what) {
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw tooLarge(file.toString(), limit, what);
      }
      text = withoutBom(new String(bytes, charset(new ByteArrayInputStream(bytes), bytes.length)));
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
    requireText(text, file.toString(), what);
    return text;
  }

  /** For a plain file of any size. */
  public static BufferedReader open(Path file) throws IOException {
    return new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset(file)));
  }

  /** The code page that a file is taken to be in. Empty for Unicode, which is no guess. */
  public static Optional<String> codePage(Path file) throws IOException {
    return Optional.of(charset(file)).filter(USUAL::equals).map(Charset::name);
  }

  private static Charset charset(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return charset(in, Files.size(file));
    }
  }

  private static Charset charset(InputStream in, long size) throws IOException {
    // The last six bytes of its sample serve the library only to finish a character.
    return new SmartEncodingInputStream(in, (int) Math.min(size, HEAD) + 6, USUAL).getEncoding();
  }

  public static InputException tooLarge(String source, int limit, String what) {
    return InputException.pastLimit(
        source + ": the file is past the limit of " + (limit >> 20) + " MiB for a " + what);
  }

  public static String withoutBom(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  public static void requireText(String text, String source, String what) {
    for (int k = 0; k < text.length(); k++) {
      if (text.charAt(k) < '\t') {
        throw new InputException(source + ": this is a binary file; a " + what + " is plain text");
      }
    }
    if (text.isBlank()) {
      throw new InputException(source + ": the " + what + " is empty");
    }
  }
}
