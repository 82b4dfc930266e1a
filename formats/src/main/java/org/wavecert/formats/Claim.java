package org.wavecert.formats;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavecert.certificates.Assertion;
import org.wavecert.certificates.Verdict;

/**
 * One {@code [[claim]]}, checked for its form and its names but not yet decided.
 *
 * @param statement the claim in its author's words, or empty
 * @param note what a reader should know about the verdict, or empty
 * @param builder of its model, which is not kept: a model may be large, and claims many
 * @param at the λ and the speed of {@code rho}
 */
public record Claim(
    String id,
    String source,
    String statement,
    String note,
    Supplier<ModelFile> builder,
    Optional<Node> speed,
    Optional<At> at,
    Assertion assertion,
    Verdict expected,
    Node place) {

  public record At(BigDecimal lambda, BigDecimal speed) {}

  /** With the claim's settings, and the range of a claim on monotonicity. */
  public ModelFile model() {
    return builder.get();
  }
}
