package org.wavecert.theories;

import static org.wavecert.certificates.Lists.concat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Labelled;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.SlowWaveTheory;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Verification;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.blocks.BlockSpeeds;
import org.wavecert.theories.claim.ClaimTheory;
import org.wavecert.theories.endemic.Krawczyk;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Variants;
import org.wavecert.theories.front.FrontTheory;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.order.OrderTheory;
import org.wavecert.theories.own.OwnBarrierTheory;
import org.wavecert.theories.paper.PaperTheory;
import org.wavecert.theories.range.RangeBounds;
import org.wavecert.theories.signs.NoGrowthTheory;
import org.wavecert.theories.signs.SignTheory;

/** Model and witnesses in, verdicts out. {@code certify} and {@code verify} both end here. */
public final class Checker {
  private Checker() {}

  /** With {@code decimal}, the thresholds are checked in decimal intervals, not in doubles. */
  public static Verification verify(
      Certificate certificate, boolean decimal, ColumnSource columns) {
    Model model = certificate.model();
    Function<Model, Verification> on =
        own ->
            verification(
                certificate,
                check(
                    Settings.of(own, decimal),
                    certificate.speed(),
                    certificate.witnesses(),
                    columns,
                    certificate.theories()));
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
        : Variants.beside(model, model.order())
            .filter(whole -> whole != model)
            .map(on)
            .filter(Verification::accepted)
            .orElse(plain);
  }

  private static Verification verification(Certificate stated, Findings proved) {
    return stated.theories().contains(Theory.CLAIMS)
        ? ClaimTheory.verify(stated, proved)
        : Verification.of(stated, proved, Map.of(), Verdict.UNDECIDED);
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
    return check(precisions, speed, witnesses, columns, Theory.ALL);
  }

  static Findings check(
      Precisions precisions,
      Optional<Speed> speed,
      List<Witness> witnesses,
      ColumnSource columns,
      Set<Theory> named) {
    Thresholds thresholds =
        named.contains(Theory.RANGES)
            ? RangeBounds.thresholds(precisions, speed, witnesses)
            : Thresholds.of(Settings.linear(precisions), speed, witnesses);
    return conclude(thresholds, witnesses, columns, named);
  }

  /** All that follows the thresholds. Of two theorems on one case, the first theory's is cited. */
  static Findings conclude(
      Thresholds thresholds, List<Witness> witnesses, ColumnSource columns, Set<Theory> named) {
    Map<Theory, ProofMethod> methods = new EnumMap<>(Theory.class);
    named.forEach(theory -> methods.put(theory, method(theory, columns, named)));
    return new Findings(new Facts(thresholds, witnesses, methods));
  }

  private static ProofMethod method(Theory theory, ColumnSource columns, Set<Theory> named) {
    return switch (theory) {
      case BLOCKS -> BlockSpeeds::examine;
      case ENDEMIC -> Krawczyk::examine;
      case RANGES -> before -> new RangeTheory(before, named);
      case CONTRACTION -> new FrontTheory(columns);
      case NO_SLOW_WAVE -> new SlowWaveTheory();
      case NO_GROWTH -> new NoGrowthTheory();
      case PAPERS -> new PaperTheory();
      case OWN_BARRIERS -> new OwnBarrierTheory();
      case GENERAL_FORM -> new GeneralFormTheory();
      case SIGNS -> SignTheory::examine;
      case ORDER -> OrderTheory::examine;
      case CLAIMS -> before -> Evidence.NONE;
    };
  }

  /** The theories and the extensions that had a part in checking a certificate. */
  public static List<Labelled> used(Certificate stated, Verification verification) {
    Findings proved = (Findings) verification.findings();
    Set<Theory> used = new TreeSet<>(proved.used());
    if (stated.claim().isPresent()
        || !proved.quantities().keySet().containsAll(stated.quantities().keySet())) {
      used.add(Theory.CLAIMS);
    }
    return concat(used, Extension.of(stated, proved));
  }
}
