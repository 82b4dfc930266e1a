package org.wavecert.checks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/** A statement with its verdict. Only this package can make one, and none is ever read in. */
public final class Check {
  private final Statement statement;
  private final Verdict verdict;
  private final Map<String, String> counterexample;
  private final Supplier<Map<String, Enclosure>> evidence;

  Check(
      Statement statement,
      Verdict verdict,
      Map<String, String> counterexample,
      Supplier<Map<String, Enclosure>> evidence) {
    this.statement = statement;
    this.verdict = verdict;
    this.counterexample = counterexample;
    this.evidence = evidence;
  }

  /** With one more enclosure to show. An unbounded one is left out. */
  Check showing(String label, Real<?> value) {
    return showing(label, () -> value.isBounded() ? Enclosure.of(value).outward(17) : null);
  }

  Check showing(String label, Supplier<@Nullable Enclosure> value) {
    return new Check(
        statement,
        verdict,
        counterexample,
        () -> {
          Map<String, Enclosure> all = new LinkedHashMap<>(evidence.get());
          Enclosure shown = value.get();
          if (shown != null) {
            all.put(label, shown);
          }
          return all;
        });
  }

  public String id() {
    return statement.id();
  }

  /** In plain text. */
  public String statement() {
    return statement.text();
  }

  /** The statement for TeX's mathematics mode. A user's names are escaped. */
  public String tex() {
    return statement.tex();
  }

  /** The lemma or hypothesis of a paper that this is; empty for one of our own. */
  public String source() {
    return statement.source();
  }

  /** How it was proved, if not by the enclosures of its evidence; otherwise empty. */
  public String method() {
    return proved() ? statement.method() : "";
  }

  public Verdict verdict() {
    return verdict;
  }

  public boolean proved() {
    return verdict == Verdict.PROVED;
  }

  /** Where the statement fails; empty unless it is refuted. */
  public Map<String, String> counterexample() {
    return counterexample;
  }

  /** The enclosures that decide it, by a label in plain text. */
  public Map<String, Enclosure> evidence() {
    return evidence.get();
  }
}
