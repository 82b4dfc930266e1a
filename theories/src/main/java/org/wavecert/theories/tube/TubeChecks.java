package org.wavecert.theories.tube;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.TheoryKind;

/** The sandwich theorem's hypotheses for a tube. They rest on those for the papers' barriers. */
@Lemma("tubes#the-tube")
public final class TubeChecks {
  private TubeChecks() {}

  /** Every proposition on a tube for a model. */
  public static List<Proposition> obligations(Model model) {
    return Lists.map(of(model, Optional.empty()), Check::proposition);
  }

  /** With no tube, every one is undecided. */
  public static List<Check> of(Model model, Optional<Tube> tube) {
    List<Check> checks = new ArrayList<>();
    String cells =
        "an enclosure on each of "
            + tube.map(t -> t.mesh().size() - 2 * Spline.REACH).orElse(0)
            + " cells";
    List<String> names = Forms.generalForm(model).names();
    for (int n = 0; n < 2 * names.size(); n++) {
      int k = n / 2;
      boolean above = n % 2 == 0;
      checks.add(
          Check.open(above ? TheoryKind.TUBE_UPPER : TheoryKind.TUBE_LOWER, names.get(k))
              .by(cells)
              .provedIf(tube.filter(t -> t.holds(k, above)).isPresent()));
    }
    checks.add(
        Check.open(TheoryKind.TUBE_ORDER)
            .by(cells)
            .provedIf(tube.filter(Tube::ordered).isPresent()));
    checks.add(
        Check.open(TheoryKind.TUBE_ENDS)
            .by("an enclosure on both cells")
            .provedIf(tube.filter(Tube::closed).isPresent()));
    return checks;
  }
}
