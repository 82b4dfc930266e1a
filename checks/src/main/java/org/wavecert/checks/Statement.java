package org.wavecert.checks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wavecert.certificates.Verdict;

/**
 * Something to be decided. The id and the text are part of the certificate format, so they never
 * change; the TeX and the source are for reports.
 */
record Statement(String id, String text, String tex, String source, String method) {
  Statement(String id, String text, String tex, String source) {
    this(id, text, tex, source, "");
  }

  /** With a few words on how it is proved, for when no single enclosure decides it. */
  Statement by(String how) {
    return new Statement(id, text, tex, source, how);
  }

  Check proved() {
    return new Check(this, Verdict.PROVED, Map.of(), Map::of);
  }

  Check undecided() {
    return new Check(this, Verdict.UNDECIDED, Map.of(), Map::of);
  }

  Check provedIf(boolean proved) {
    return proved ? proved() : undecided();
  }

  /** Takes the counterexample as key, value, key, value. */
  Check refuted(String... where) {
    Map<String, String> counterexample = new LinkedHashMap<>();
    for (int k = 0; k < where.length; k += 2) {
      counterexample.put(where[k], where[k + 1]);
    }
    return new Check(this, Verdict.REFUTED, Collections.unmodifiableMap(counterexample), Map::of);
  }
}
