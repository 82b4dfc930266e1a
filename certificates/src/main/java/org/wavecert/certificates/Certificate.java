package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;

/** What somebody states about a model, and the witnesses offered for it. Nothing here is proved. */
public record Certificate(
    Model model,
    Optional<Speed> speed,
    Map<Quantity, Enclosure> quantities,
    Conclusion conclusion,
    List<Stated> checks,
    Optional<Front> front,
    List<Witness> witnesses,
    Optional<? extends Claim> claim,
    Set<Theory> theories) {
  /** A further statement, which only the theory of claims can read. */
  public interface Claim {
    Verdict verdict();
  }

  /** A check as stated. The counterexample is empty unless the verdict is refuted. */
  public record Stated(
      Proposition proposition, Verdict verdict, Map<String, String> counterexample) {
    public String id() {
      return proposition.id();
    }
  }

  /**
   * A true wave lies in the tube, whose relative width is at most this: from one ξ to the other, or
   * on the whole line.
   */
  public record Front(BigDecimal from, BigDecimal to, BigDecimal width, boolean wholeLine) {}

  public Certificate {
    quantities = Collections.unmodifiableMap(new LinkedHashMap<>(quantities));
    checks = List.copyOf(checks);
    witnesses = List.copyOf(witnesses);
    theories = Collections.unmodifiableSet(new TreeSet<>(theories));
  }
}
