package org.wavecert.formats.claim;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.formats.tree.Node;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Assertion;

/**
 * What a claim demands, as a baseline stores it. It is made from the claim's keys and not from a
 * report's wording, which may change.
 *
 * @param text without spaces, and with each number in one spelling
 * @param accepts for a printed value, the values that would prove it
 */
public record ClaimTerms(String text, Optional<Enclosure> accepts) {
  private static final Set<String> ASIDE =
      Set.of("id", "source", "statement", "note", "model", "expect");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.])(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4}+)?(?!\\d)");

  public static ClaimTerms of(Claim claim) {
    Map<String, Node> keys = new TreeMap<>(claim.place().entries());
    keys.keySet().removeAll(ASIDE);
    if (claim.assertion() instanceof Assertion.Printed) {
      keys.keySet().removeAll(List.of("printed", "abs_tolerance", "rel_tolerance"));
    }
    return new ClaimTerms(
        text(keys),
        claim.assertion() instanceof Assertion.Printed p
            ? Optional.of(
                new Enclosure(p.value().subtract(p.tolerance()), p.value().add(p.tolerance())))
            : Optional.empty());
  }

  private static String text(Map<String, Node> keys) {
    return keys.entrySet().stream()
        .map(key -> key.getKey() + ": " + text(key.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String text(Node value) {
    if (value.isTable()) {
      return "{" + text(new TreeMap<>(value.entries())) + "}";
    }
    if (value.isBool()) {
      return String.valueOf(value.bool());
    }
    if (value.isArray()) {
      return Lists.map(value.items(), ClaimTerms::text).toString();
    }
    return NUMBER
        .matcher(value.text())
        .replaceAll(number -> Enclosure.text(new BigDecimal(number.group())))
        .replaceAll("\\s+", "");
  }

  /** How later terms demand something else, or less, of a claim that had this verdict. */
  Optional<String> weakening(ClaimTerms now, Verdict verdict) {
    if (!text.equals(now.text) || accepts.isPresent() != now.accepts.isPresent()) {
      return Optional.of("the claim was changed, from (" + text + ") to (" + now.text + ")");
    }
    if (accepts.isEmpty()) {
      return Optional.empty();
    }
    Enclosure old = accepts.get();
    Enclosure fresh = now.accepts.orElseThrow();
    // To refute a value says more, the wider its tolerance.
    boolean refuted = verdict == Verdict.REFUTED;
    Enclosure inner = refuted ? old : fresh;
    Enclosure outer = refuted ? fresh : old;
    return outer.lo().compareTo(inner.lo()) <= 0 && inner.hi().compareTo(outer.hi()) <= 0
        ? Optional.empty()
        : Optional.of(
            "the printed value or its tolerance was loosened: it "
                + (refuted ? "ruled out " : "allowed ")
                + old
                + ", and now "
                + fresh);
  }
}
