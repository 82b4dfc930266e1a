package org.wavecert.reports.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Pixels as a PNG. ImageIO would load AWT, which fails on a headless JDK if DISPLAY is set. */
public final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;

  /** Eight bits for each of red, green, blue and alpha; no interlacing. */
  private static final byte[] FORMAT = {8, 6, 0, 0, 0};

  private Png() {}

  /** From rows of ARGB, the top one first. */
  public static byte[] of(int[][] rows) {
    ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(pixels)) {
      for (int[] row : rows) {
        // The first byte says that the row is not filtered.
        ByteBuffer line = ByteBuffer.allocate(1 + 4 * row.length).put((byte) 0);
        Arrays.stream(row).forEach(argb -> line.putInt(Integer.rotateLeft(argb, 8)));
        out.write(line.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] header =
        ByteBuffer.allocate(13).putInt(rows[0].length).putInt(rows.length).put(FORMAT).array();
    ByteBuffer png =
        ByteBuffer.allocate(8 + 3 * 12 + header.length + pixels.size()).putLong(SIGNATURE);
    chunk(png, "IHDR", header);
    chunk(png, "IDAT", pixels.toByteArray());
    chunk(png, "IEND", new byte[0]);
    return png.array();
  }

  private static void chunk(ByteBuffer png, String type, byte[] data) {
    CRC32 sum = new CRC32();
    sum.update(type.getBytes(US_ASCII));
    sum.update(data);
    png.putInt(data.length).put(type.getBytes(US_ASCII)).put(data).putInt((int) sum.getValue());
  }
}
