package org.wavecert.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.partition.Domain;
import org.wavecert.checks.partition.Hulls;
import org.wavecert.checks.range.Monotonicity;
import org.wavecert.checks.range.RangeBounds;
import org.wavecert.checks.system.Krawczyk;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.theorem.ContractionMethod;
import org.wavecert.checks.theorem.NonexistenceMethod;
import org.wavecert.checks.theorem.OrderMethod;
import org.wavecert.checks.theorem.OwnMethod;
import org.wavecert.checks.theorem.PaperMethod;
import org.wavecert.checks.theorem.ProofMethod.Evidence;
import org.wavecert.checks.theorem.SandwichMethod;
import org.wavecert.checks.theorem.SignMethod;
import org.wavecert.checks.threshold.BlockSpeeds;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Enclosure;

/** Model and witnesses in, verdicts out. {@code certify} and {@code verify} both end here. */
public final class Checker {
  private Checker() {}

  /** With {@code decimal}, the thresholds are checked in decimal intervals, not in doubles. */
  public static Verification verify(
      Certificate certificate, boolean decimal, ColumnSource columns) {
    Model model = certificate.model();
    Function<Model, Verification> on =
        own ->
            new Verification(
                certificate,
                check(
                    new Precisions(own, decimal),
                    certificate.speed(),
                    certificate.witnesses(),
                    columns));
    Verification plain = on.apply(model);
    // A certificate may speak of terms that are 0 at its parameters. The equations are the same.
    // But a claim has one verdict, which is that of the equations at its values.
    boolean contradicted =
        certificate.claim().isPresent()
            && certificate.checks().stream()
                .anyMatch(
                    stated ->
                        stated.verdict() == Verdict.REFUTED
                            && plain
                                .findings()
                                .check(stated.id())
                                .filter(Check::proved)
                                .isPresent());
    return plain.accepted() || contradicted
        ? plain
        : model
            .beside(model.order())
            .filter(whole -> whole != model)
            .map(on)
            .filter(Verification::accepted)
            .orElse(plain);
  }

  /** With no source of columns, so that a tube on the whole line is not accepted. */
  public static Verification verify(Certificate certificate, boolean decimal) {
    return verify(certificate, decimal, ColumnSource.NONE);
  }

  public static Findings check(
      Precisions precisions, Optional<Speed> speed, List<Witness> witnesses) {
    return check(precisions, speed, witnesses, ColumnSource.NONE);
  }

  public static Findings check(
      Precisions precisions, Optional<Speed> speed, List<Witness> witnesses, ColumnSource columns) {
    Growth growth = RangeBounds.growth(new LinearHypotheses(precisions), witnesses);
    Thresholds thresholds =
        new Thresholds(
            RangeBounds.speed(growth, witnesses),
            speed,
            Witness.first(witnesses, Witness.Roots.class));
    return conclude(thresholds, witnesses, columns);
  }

  /** All that follows the thresholds. */
  static Findings conclude(Thresholds thresholds, List<Witness> witnesses, ColumnSource columns) {
    Precisions precisions = thresholds.precisions();
    Optional<Speed> speed = thresholds.given();
    Growth growth = thresholds.growth();
    Evidence paper = new PaperMethod().examine(thresholds, witnesses);
    List<Check> checks = new ArrayList<>(paper.checks());
    checks.addAll(thresholds.checks());
    Map<Quantity, Enclosure> quantities = new LinkedHashMap<>(thresholds.quantities());
    Witness.first(witnesses, Witness.BlockSpeeds.class)
        .ifPresent(w -> checks.add(BlockSpeeds.check(growth.linear(), w, quantities)));
    Witness.first(witnesses, Witness.Endemic.class)
        .ifPresent(w -> checks.add(Krawczyk.check(precisions, w, quantities)));
    Witness.first(witnesses, Witness.Survey.class)
        .flatMap(w -> Hulls.enclose(Domain.of(thresholds), w, quantities))
        .ifPresent(checks::add);
    RangeBounds.speedWhereItSpreads(growth, witnesses).ifPresent(checks::add);
    Witness.first(witnesses, Witness.Mixed.class)
        .ifPresent(w -> MixedAnswers.addTo(checks, precisions, speed, w));
    Witness.first(witnesses, Witness.Monotone.class)
        .ifPresent(w -> checks.add(Monotonicity.check(precisions, w)));

    // Our own theorems come before the paper's on the same case.
    Evidence wholeLine = new ContractionMethod(columns).examine(thresholds, witnesses);
    Evidence authors = new OwnMethod().examine(thresholds, witnesses);
    List<Evidence> evidence =
        new ArrayList<>(
            List.of(
                wholeLine,
                new NonexistenceMethod().examine(thresholds, witnesses),
                paper,
                authors));
    boolean proved =
        wholeLine.wave().isPresent()
            || (!authors.checks().isEmpty() && authors.checks().stream().allMatch(Check::proved));
    boolean cited = !paper.checks().isEmpty() && paper.checks().stream().allMatch(Check::proved);
    if (!cited
        || witnesses.stream()
            .anyMatch(w -> w instanceof Witness.Barriers || w instanceof Witness.Tube)) {
      Evidence sandwich = new SandwichMethod().examine(thresholds, witnesses);
      // Beside a wave that is proved, the failed hypotheses of another method say nothing, unless
      // its constants are the user's.
      if (!proved
          || sandwich.checks().stream().allMatch(Check::proved)
          || !precisions.model().barriers().isEmpty()) {
        evidence.add(sandwich);
      }
    }
    for (Evidence own : evidence) {
      checks.addAll(own.equals(paper) ? List.of() : own.checks());
      quantities.putAll(own.quantities());
    }
    SignMethod signs =
        new SignMethod(
            thresholds, checks, Optional.ofNullable(quantities.get(Quantity.C_STAR)), witnesses);
    OrderMethod order = new OrderMethod(thresholds, checks, wholeLine.wave(), signs, witnesses);
    Set<String> listed = checks.stream().map(Check::id).collect(Collectors.toSet());
    for (Evidence own : List.of(signs.evidence(), order.evidence())) {
      own.checks().stream().filter(check -> listed.add(check.id())).forEach(checks::add);
      quantities.putAll(own.quantities());
      evidence.add(own);
    }
    return new Findings(thresholds, checks, quantities, evidence, signs, order);
  }
}
