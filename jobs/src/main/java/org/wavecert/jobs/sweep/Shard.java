package org.wavecert.jobs.sweep;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;

/** Part {@code index}, counted from 1, of so many contiguous parts of a sweep. */
public record Shard(int index, int count) {
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index() >= 1 && shard.index() <= shard.count()) {
        return shard;
      }
    }
    throw new InputException(
        "--shard: " + Words.quote(text) + " is no shard: write I/N with I from 1 to N, as in 3/8");
  }

  long first(long points) {
    return points * (index - 1) / count;
  }

  long end(long points) {
    return points * index / count;
  }

  String suffix() {
    return "-" + index + "-of-" + count;
  }
}
