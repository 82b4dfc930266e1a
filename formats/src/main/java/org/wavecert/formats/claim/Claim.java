package org.wavecert.formats.claim;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavecert.certificates.Verdict;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.tree.Node;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Claimed;

/**
 * One {@code [[claim]]}, checked for its form and its names but not yet decided.
 *
 * @param data the user's profile or table
 * @param statement the claim in its author's words, or empty
 * @param note what a reader should know about the verdict, or empty
 * @param builder of its model, which is not kept: a model may be large, and claims many
 * @param at the λ and the speed of {@code rho}
 */
public record Claim(
    String id,
    Optional<Path> data,
    String source,
    String statement,
    String note,
    Supplier<ModelFile> builder,
    Optional<Node> speed,
    Optional<Claimed.At> at,
    Assertion assertion,
    Verdict expected,
    Node place) {

  /** With the claim's settings, and the range of a claim on monotonicity. */
  public ModelFile model() {
    return builder.get();
  }
}
