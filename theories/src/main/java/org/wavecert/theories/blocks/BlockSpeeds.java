package org.wavecert.theories.blocks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * Where typed equations have a reducible Θ: the speed of each block that grows, and the largest of
 * them.
 */
@Lemma("thresholds#reducible-systems")
public final class BlockSpeeds {
  private BlockSpeeds() {}

  public static Evidence examine(Facts before) {
    return before
        .witness(ThresholdWitness.BlockSpeeds.class)
        .map(w -> examine(before.thresholds().growth().linear(), w))
        .orElse(Evidence.NONE);
  }

  /** With the speeds, if all are proved. */
  public static Evidence examine(LinearHypotheses linear, ThresholdWitness.BlockSpeeds w) {
    Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
    List<List<Integer>> blocks = GrowingBlocks.of(linear);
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
        Check.open(TheoryKind.ENCLOSURE_BLOCKS).by("the probes of each block").provedIf(proved),
        quantities);
  }
}
