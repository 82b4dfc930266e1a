package org.wavecert.theories.ahead;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Pivots;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Real;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;

/** The blocks of a reducible Θ in which an introduction grows. */
@Lemma("thresholds#reducible-systems")
public final class GrowingBlocks {
  private GrowingBlocks() {}

  /**
   * Empty unless Θ is proved to be reducible into just these blocks, and each one's growth is
   * decided.
   */
  public static List<List<Integer>> of(LinearHypotheses linear) {
    Precisions precisions = linear.precisions();
    if (Forms.family(precisions.model()) != Family.SYSTEM || !linear.definesGrowth()) {
      return List.of();
    }
    List<List<Integer>> blocks =
        precisions.first(GrowingBlocks::blocks).filter(all -> all.size() > 1).orElse(List.of());
    List<Optional<Side>> sides = Lists.map(blocks, rows -> Pivots.side(precisions, rows));
    return sides.contains(Optional.<Side>empty())
        ? List.of()
        : IntStream.range(0, blocks.size())
            .filter(k -> sides.get(k).orElseThrow() == Side.ABOVE)
            .mapToObj(blocks::get)
            .toList();
  }

  private static <T extends Real<T>> Optional<List<List<Integer>>> blocks(EnclosedSystem<T> s) {
    Matrix<T> theta = s.linear().thetaAtRest();
    return Optional.of(Blocks.of(theta)).filter(Blocks.of(theta, Real::isPositive)::equals);
  }
}
