package org.wavecert.jobs.sweep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Status;
import org.wavecert.reports.Terminal;

/**
 * The counts and the files of a finished sweep. {@code firstBad} is empty unless a row was bad, and
 * {@code fronts} unless they were sought.
 */
public record SweepResult(
    Status status,
    long points,
    OptionalLong fronts,
    long compared,
    long mismatches,
    long badRows,
    String firstBad,
    String sentence,
    Path table,
    Path report,
    Optional<Path> kept,
    List<String> messages)
    implements Outcome {
  private Map<String, Path> paths() {
    Map<String, Path> paths = new LinkedHashMap<>(Map.of("table", table));
    paths.put("report", report);
    kept.ifPresent(folder -> paths.put("kept", folder));
    return paths;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("points", points);
    fronts.ifPresent(count -> json.put("fronts", count));
    json.put("compared", compared);
    json.put("mismatches", mismatches);
    json.put("bad_rows", badRows);
    if (badRows > 0) {
      json.put("error", SweepTally.count(badRows, "bad row") + ". " + firstBad);
    }
    json.putAll(paths());
    return json;
  }

  @Override
  public String text() {
    return Terminal.paragraph(sentence) + "\n" + Outcome.list(paths());
  }
}
