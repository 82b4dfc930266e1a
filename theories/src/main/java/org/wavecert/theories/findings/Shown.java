package org.wavecert.theories.findings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Enclosure;

/** What a report shows of a check. */
public final class Shown {
  private Shown() {}

  /** The enclosures that decide it, by a label in plain text. */
  public static Map<String, Enclosure> evidence(Check check) {
    Map<String, Enclosure> all = new LinkedHashMap<>();
    check
        .shown()
        .forEach(s -> Optional.ofNullable(s.value().get()).ifPresent(x -> all.put(s.label(), x)));
    return all;
  }

  /** How it was proved, if not by those enclosures; otherwise empty. */
  public static String method(Check check) {
    return check.proved() ? check.note() : "";
  }
}
