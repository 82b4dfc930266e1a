package org.wavecert.theories.blocks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Ties;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/**
 * Where typed equations have a reducible Θ: the speed of each block that grows, and the largest of
 * them.
 */
@Lemma("thresholds#reducible-systems")
public final class BlockSpeeds {
  private BlockSpeeds() {}

  /**
   * Empty unless Θ is proved to be reducible into just these blocks, and each one's growth is
   * decided.
   */
  public static List<List<Integer>> growing(LinearHypotheses linear) {
    Precisions precisions = linear.precisions();
    if (precisions.model().family() != Family.SYSTEM || !linear.definesGrowth()) {
      return List.of();
    }
    List<List<Integer>> blocks =
        precisions.first(BlockSpeeds::blocks).filter(all -> all.size() > 1).orElse(List.of());
    List<Optional<Side>> sides = Lists.map(blocks, rows -> Ties.side(precisions, rows));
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

  public static Evidence examine(Facts before) {
    return before
        .witness(Witness.BlockSpeeds.class)
        .map(w -> examine(before.thresholds().growth().linear(), w))
        .orElse(Evidence.NONE);
  }

  /** With the speeds, if all are proved. */
  public static Evidence examine(LinearHypotheses linear, Witness.BlockSpeeds w) {
    Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
    List<List<Integer>> blocks = growing(linear);
    List<Witness.CriticalSpeed> speeds = w.blocks();
    boolean proved =
        !blocks.isEmpty()
            && blocks.size() == speeds.size()
            && IntStream.range(0, blocks.size())
                .allMatch(
                    k ->
                        linear
                            .precisions()
                            .at(speeds.get(k).digits())
                            .filter(s -> Convexity.encloses(s.block(blocks.get(k)), speeds.get(k)))
                            .isPresent());
    if (proved) {
      quantities.put(
          Quantity.C_STAR,
          new Enclosure(
              Collections.max(Lists.map(speeds, Witness.CriticalSpeed::lo)),
              Collections.max(Lists.map(speeds, Witness.CriticalSpeed::hi))));
      for (int k = 0; k < blocks.size(); k++) {
        String first =
            linear.precisions().model().system().infected().get(blocks.get(k).get(0)).name();
        quantities.put(
            Quantity.Kind.BLOCK_SPEED.of(first),
            new Enclosure(speeds.get(k).lo(), speeds.get(k).hi()));
      }
    }
    return Evidence.of(
        Check.open(CheckKind.ENCLOSURE_BLOCKS).by("the probes of each block").provedIf(proved),
        quantities);
  }
}
