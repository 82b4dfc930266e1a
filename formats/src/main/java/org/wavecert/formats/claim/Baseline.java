package org.wavecert.formats.claim;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wavecert.certificates.Verdict;
import org.wavecert.formats.InputException;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.tree.JsonReader;
import org.wavecert.formats.tree.JsonWriter;
import org.wavecert.formats.tree.Node;
import org.wavecert.interval.Enclosure;

/** The verdicts and enclosures of an earlier run, by claim: {@code <file's stem>/<id>}. */
public record Baseline(Map<String, Entry> claims) {
  private static final int FORMAT = 2;
  private static final BigDecimal GROWTH = BigDecimal.valueOf(4);

  /** Format 1 has no terms. */
  public record Entry(
      Verdict verdict, Map<String, Enclosure> enclosures, Optional<ClaimTerms> terms) {

    /** How a later result is worse than this one, or contradicts it. */
    public List<String> regressions(Entry now) {
      List<String> found = new ArrayList<>();
      if (verdict != now.verdict()) {
        found.add("the verdict was " + verdict.label() + ", and is now " + now.verdict().label());
      }
      terms
          .flatMap(old -> now.terms().flatMap(fresh -> old.weakening(fresh, verdict)))
          .ifPresent(found::add);
      enclosures.forEach(
          (name, old) -> {
            Enclosure fresh = now.enclosures().get(name);
            if (fresh == null) {
              found.add(name + " is no longer enclosed");
            } else if (fresh.lo().compareTo(old.hi()) > 0 || fresh.hi().compareTo(old.lo()) < 0) {
              found.add(name + " is in " + fresh + ", which does not meet the stored " + old);
            } else if (width(fresh).compareTo(width(old).multiply(GROWTH)) > 0) {
              found.add(
                  name + " is in " + fresh + ", over four times as wide as the stored " + old);
            }
          });
      return found;
    }

    private static BigDecimal width(Enclosure value) {
      return value.hi().subtract(value.lo());
    }
  }

  public static Baseline read(Path file) {
    if (!Files.exists(file)) {
      throw new InputException(file + ": there is no such baseline; add --update to write it");
    }
    Node root = JsonReader.read(file, "baseline").allow("format", "claims");
    int format = root.require("format").integer();
    if (format < 1 || format > FORMAT) {
      throw root.require("format").error("this release reads baselines up to format " + FORMAT);
    }
    Map<String, Entry> claims = new LinkedHashMap<>();
    root.require("claims").entries().forEach((key, node) -> claims.put(key, entry(node)));
    return new Baseline(claims);
  }

  private static Entry entry(Node node) {
    node.allow("claim", "accepts", "verdict", "enclosures");
    Map<String, Enclosure> enclosures = new LinkedHashMap<>();
    node.require("enclosures")
        .entries()
        .forEach((name, value) -> enclosures.put(name, CertificateJson.enclosure(value)));
    return new Entry(
        node.require("verdict").choice(List.of(Verdict.values()), Verdict::label),
        enclosures,
        node.get("claim")
            .map(
                text ->
                    new ClaimTerms(
                        text.string(), node.get("accepts").map(CertificateJson::enclosure))));
  }

  public void write(Writer out) throws IOException {
    Map<String, Object> entries = new TreeMap<>();
    claims.forEach(
        (key, entry) -> {
          Map<String, Object> data = new LinkedHashMap<>();
          entry.terms().ifPresent(terms -> data.put("claim", terms.text()));
          entry
              .terms()
              .flatMap(ClaimTerms::accepts)
              .ifPresent(values -> data.put("accepts", values));
          data.put("verdict", entry.verdict().label());
          data.put("enclosures", new TreeMap<>(entry.enclosures()));
          entries.put(key, data);
        });
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", FORMAT);
    document.put("claims", entries);
    JsonWriter.write(document, out);
  }
}
