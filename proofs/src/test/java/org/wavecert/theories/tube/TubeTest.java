package org.wavecert.theories.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.forged;
import static org.wavecert.checks.Models.verdict;
import static org.wavecert.checks.Models.witness;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Big;
import org.wavecert.checks.ExactSpline;
import org.wavecert.checks.Models;
import org.wavecert.checks.PaperBarriers;
import org.wavecert.checks.Residual;
import org.wavecert.checks.Truth;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.SandwichWitness.Profile;

/** A real tube is accepted, and whatever is accepted of a changed one is a sandwich. */
class TubeTest {
  private static final Proof PROOF = Models.front();
  private static final SandwichWitness.Tube TUBE = witness(PROOF, SandwichWitness.Tube.class);
  private static final int MIDDLE = (TUBE.windowFrom() + TUBE.windowTo()) / 2;

  private static SandwichWitness.Tube with(List<Profile> profiles) {
    return new SandwichWitness.Tube(
        TUBE.step(), TUBE.first(), TUBE.depth(), TUBE.windowFrom(), TUBE.windowTo(), profiles);
  }

  private static SandwichWitness.Tube changed(Consumer<List<Profile>> change) {
    List<Profile> copy =
        Lists.map(TUBE.profiles(), p -> new Profile(p.lower().clone(), p.upper().clone()));
    change.accept(copy);
    return with(copy);
  }

  private static void assertRejected(SandwichWitness.Tube twin) {
    Findings findings = forged(PROOF, twin);
    assertThat(findings.tube()).isEmpty();
    assertThat(findings.front()).isEmpty();
    assertThat(findings.checks())
        .anyMatch(c -> c.id().startsWith("tube.") && c.verdict() == Verdict.UNDECIDED);
  }

  @Test
  void aMovedNarrowedBrokenOrTrivialTubeIsRejected() {
    assertRejected(
        new SandwichWitness.Tube(
            TUBE.step(),
            TUBE.first() + 1,
            TUBE.depth(),
            TUBE.windowFrom(),
            TUBE.windowTo(),
            TUBE.profiles()));
    assertRejected(with(Lists.map(TUBE.profiles(), p -> new Profile(p.upper(), p.upper()))));
    assertRejected(changed(p -> p.get(1).lower()[MIDDLE] = Double.NaN));
    UnaryOperator<double[]> cut =
        c -> IntStream.range(0, c.length).filter(j -> j != MIDDLE).mapToDouble(j -> c[j]).toArray();
    assertRejected(
        with(
            Lists.map(
                TUBE.profiles(), p -> new Profile(cut.apply(p.lower()), cut.apply(p.upper())))));
    assertRejected(
        changed(
            p -> {
              Stream.of(p.get(0).lower(), p.get(0).upper()).forEach(c -> Arrays.fill(c, 1));
              Stream.of(p.get(1).lower(), p.get(1).upper()).forEach(c -> Arrays.fill(c, 0));
            }));
  }

  @Test
  void aTubeNeedsItsBarriers() {
    SandwichWitness.Barriers w = witness(PROOF, SandwichWitness.Barriers.class);
    Findings findings =
        forged(
            PROOF,
            new SandwichWitness.Barriers(w.constants(), w.cap(), w.meet(), List.of(), List.of()));
    assertThat(verdict(findings, "tube.order")).isEqualTo(Verdict.UNDECIDED);
    assertThat(findings.front()).isEmpty();
  }

  @net.jqwik.api.Property(tries = 16, seed = "1")
  void whatIsAcceptedOfAChangedTubeHoldsWhereItWasChanged(@ForAll long seed) {
    Random random = new Random(seed);
    int centre = TUBE.windowFrom() + random.nextInt(TUBE.windowTo() - TUBE.windowFrom());
    Profile chosen = TUBE.profiles().get(random.nextInt(2));
    boolean above = random.nextBoolean();
    double size =
        (chosen.upper()[centre] - chosen.lower()[centre])
            * random.nextGaussian()
            * Math.pow(10, -4 * random.nextDouble());
    SandwichWitness.Tube twin =
        changed(
            profiles -> {
              Profile p = profiles.get(TUBE.profiles().indexOf(chosen));
              (above ? p.upper() : p.lower())[centre] += size;
            });
    Findings findings = forged(PROOF, twin);
    Statistics.collect(findings.front().isPresent());
    Statistics.coverage(
        coverage ->
            Stream.of(true, false)
                .forEach(accepted -> coverage.check(accepted).count(n -> n >= 3)));
    if (findings.front().isEmpty()) {
      return;
    }
    PaperBarriers paper =
        new PaperBarriers(findings, witness(PROOF, SandwichWitness.Barriers.class));
    Residual.Profiles upper =
        (k, x) -> ExactSpline.of(twin, k, true).at(x).min(paper.upper(k, x, false));
    Residual.Profiles lower =
        (k, x) -> ExactSpline.of(twin, k, false).at(x).max(paper.lower(k, x, false));
    for (double offset : new double[] {0, -1.3, 1.3, 3 * random.nextGaussian()}) {
      Big xi = Big.of((TUBE.first() + centre + offset) * TUBE.step());
      for (int n = 0; n < 4; n++) {
        int k = n / 2;
        boolean up = n % 2 == 0;
        Residual.Profiles u = (j, x) -> ((k == 0 && j == 1) != up ? upper : lower).at(j, x);
        Residual residual =
            Residual.of(paper.equations, paper.convolution, k, u, u, xi).over(Big.of(up ? -1 : 1));
        assertThat(residual.value().add(residual.error()).signum()).isPositive();
        assertThat(lower.at(k, xi).less(upper.at(k, xi))).isTrue();
        Tube tube = (Tube) findings.tube().orElseThrow();
        Truth.assertHolds(
            "the tube",
            Enclosure.of(tube.enclose(k, Interval.of(xi.value()))),
            (up ? upper : lower).at(k, xi));
      }
    }
  }
}
