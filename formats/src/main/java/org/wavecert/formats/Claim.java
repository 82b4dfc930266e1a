package org.wavecert.formats;

import java.math.BigDecimal;
import java.util.Optional;
import org.wavecert.certificates.Assertion;
import org.wavecert.certificates.Verdict;

/**
 * One {@code [[claim]]}, checked for its form and its names but not yet decided.
 *
 * @param statement the claim in its author's words, or empty
 * @param note what a reader should know about the verdict, or empty
 * @param model with the claim's settings, and the range of a claim on monotonicity
 * @param at the λ and the speed of {@code rho}
 */
public record Claim(
    String id,
    String source,
    String statement,
    String note,
    ModelFile model,
    Optional<Node> speed,
    Optional<At> at,
    Assertion assertion,
    Verdict expected,
    Node place) {

  public record At(BigDecimal lambda, BigDecimal speed) {}
}
