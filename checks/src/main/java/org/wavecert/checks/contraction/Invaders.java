package org.wavecert.checks.contraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.GrowingBlocks;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;

/** The leading edge of a reducible Θ: each block that grows has a mode of its own. */
@Lemma("invaders#the-leading-edge")
final class Invaders {
  private Invaders() {}

  /** Empty unless all the growing blocks but one are named, once each, and have their roots. */
  static Optional<LeadingEdge> edge(
      LinearHypotheses linear,
      List<Witness.Invader> others,
      Function<List<Integer>, Optional<LeadingEdge>> lead,
      Enclosure c) {
    Precisions precisions = linear.precisions();
    List<List<Integer>> left = new ArrayList<>(GrowingBlocks.of(linear));
    Optional<LeadingEdge> chain = Optional.empty();
    for (int j = others.size() - 1; j >= 0; j--) {
      Witness.Invader w = others.get(j);
      List<Integer> rows =
          left.stream().filter(block -> block.contains(w.row() - 1)).findFirst().orElse(List.of());
      Optional<LeadingEdge> after = chain;
      chain =
          precisions
              .at(w.roots().digits())
              .filter(s -> !rows.isEmpty())
              .flatMap(s -> LeadingEdge.above(s.block(rows), c, w.roots()))
              .map(edge -> edge.among(rows, size(precisions), after));
      if (chain.isEmpty()) {
        return chain;
      }
      left.remove(rows);
    }
    Optional<LeadingEdge> after = chain;
    return left.size() == 1
        ? lead.apply(left.get(0)).map(edge -> edge.among(left.get(0), size(precisions), after))
        : Optional.empty();
  }

  private static int size(Precisions precisions) {
    return precisions.model().system().infected().size();
  }
}
