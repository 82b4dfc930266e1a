package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.wavecert.checks.verdict.Side;

/**
 * A row of the manual's table of obligations, for one of the models that it names.
 *
 * @param checks with each group written out, and with those that only some models owe
 */
record WrittenTheorem(
    String id, String model, Set<Side> r0, Set<Side> speed, String wave, List<String> checks) {
  static final String ANY = "any";

  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Map<String, Set<Side>> SIDES =
      Map.of(
          "<", Set.of(Side.BELOW),
          "≤", Set.of(Side.BELOW, Side.AT),
          "=", Set.of(Side.AT),
          "≥", Set.of(Side.AT, Side.ABOVE),
          ">", Set.of(Side.ABOVE),
          "any", Side.ANY);

  static List<WrittenTheorem> all() {
    Map<String, List<String>> groups = new HashMap<>();
    table("| Group |").forEach(row -> groups.put(row.get(0), codes(row.get(2))));
    List<WrittenTheorem> all = new ArrayList<>();
    for (List<String> row : table("| Theorem | Model |")) {
      List<String> checks = new ArrayList<>();
      for (String part : row.get(5).split(", ", -1)) {
        checks.addAll(
            part.startsWith("`") ? codes(part) : Objects.requireNonNull(groups.get(part), part));
      }
      for (String model : row.get(1).equals(ANY) ? List.of(ANY) : codes(row.get(1))) {
        all.add(
            new WrittenTheorem(
                codes(row.get(0)).get(0),
                model,
                Objects.requireNonNull(SIDES.get(row.get(2))),
                Objects.requireNonNull(SIDES.get(row.get(3))),
                row.get(4),
                checks));
      }
    }
    return all;
  }

  private static List<String> codes(String cell) {
    return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
  }

  private static List<List<String>> table(String header) {
    try {
      List<List<String>> rows =
          Files.readAllLines(Path.of("..", "docs", "mathematics", "theorems.md")).stream()
              .dropWhile(line -> !line.startsWith(header))
              .takeWhile(line -> line.startsWith("|"))
              .skip(2)
              .map(line -> Arrays.stream(line.split("\\|")).skip(1).map(String::strip).toList())
              .toList();
      assertThat(rows).as(header).isNotEmpty();
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
