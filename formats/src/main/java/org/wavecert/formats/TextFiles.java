package org.wavecert.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Text as editors and spreadsheets save it: UTF-8, UTF-16 or a Windows code page. */
public final class TextFiles {
  private TextFiles() {}

  /** The whole file without its BOM. {@code what} names its kind, as "model file". */
  public static String read(Path file, int limit, String what) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
    if (bytes.length > limit) {
      throw tooLarge(file.toString(), limit, what);
    }
    String text = withoutBom(new String(bytes, charset(bytes, true)));
    requireText(text, file.toString(), what);
    return text;
  }

  static InputException tooLarge(String source, int limit, String what) {
    return InputException.pastLimit(
        source + ": the file is past the limit of " + (limit >> 20) + " MiB for a " + what);
  }

  static String withoutBom(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  static void requireText(String text, String source, String what) {
    for (int k = 0; k < text.length(); k++) {
      if (text.charAt(k) < '\t') {
        throw new InputException(source + ": this is a binary file; a " + what + " is plain text");
      }
    }
    if (text.isBlank()) {
      throw new InputException(source + ": the " + what + " is empty");
    }
  }

  /** Judged by a file's first bytes, which may end within a character unless they are all of it. */
  static Charset charset(byte[] head, boolean whole) {
    int mark = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    if (mark == 0xFFFE || mark == 0xFEFF) {
      return StandardCharsets.UTF_16;
    }
    boolean malformed =
        UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), whole)
            .isError();
    return malformed ? Charset.forName("windows-1252") : UTF_8;
  }
}
