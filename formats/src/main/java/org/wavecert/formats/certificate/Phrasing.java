package org.wavecert.formats.certificate;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Labelled;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.ThresholdWitness;
import org.wavecert.theories.statement.Tolerance;

/** A claim in words, exactly as it is decided. */
public final class Phrasing implements Assertion.Cases<String> {
  private static final String WHICH_EQUILIBRIUM = "endemic is some positive equilibrium";

  private Phrasing() {}

  /** The parts of the checker that a verdict rests on. */
  public static String trusted(List<Labelled> used) {
    List<String> beside =
        used.stream()
            .filter(theory -> theory != Theory.CONTRACTION && theory != Theory.NO_SLOW_WAVE)
            .map(Labelled::label)
            .toList();
    return beside.isEmpty()
        ? "Trusted: the core alone."
        : "Trusted: the core, and the "
            + (beside.size() == 1 ? "theory " : "theories ")
            + Words.list(beside)
            + ".";
  }

  /** Whether to speak of a disease. Only words depend on it, so a compartment called I will do. */
  public static boolean isOfInfection(Model model) {
    return model.system().infected().stream().anyMatch(c -> c.name().startsWith("I"))
        || Forms.hasGeneralShape(model);
  }

  /** What R0 means, where the equations leave that to us. */
  public static Optional<String> whichR0(Model model) {
    return Optional.of(model.system())
        .filter(system -> system.marking() == ReactionSystem.Marking.CHOSEN)
        .map(
            system ->
                (isOfInfection(model)
                        ? "No term is marked new(...), so R0 takes these for the new infections: "
                        : "R0 counts these terms as new: ")
                    + Words.list(Lists.map(system.chosen(), Formulas::text))
                    + ".");
  }

  /** Theorem order gives a spreading speed for fewer outbreaks than its bare name suggests. */
  public static Optional<String> whichOutbreaks(Certificate certificate) {
    return certificate.witnesses().stream()
        .filter(w -> w instanceof ThresholdWitness.Order order && order.outbreaks())
        .findAny()
        .map(
            w ->
                "What the front gives for spreading_speed and outbreak speaks only of outbreaks"
                    + " that start between its two states.");
  }

  public static boolean namesEndemicState(Assertion assertion) {
    return assertion.quantities().stream().anyMatch(q -> q.kind() == Quantity.Kind.ENDEMIC);
  }

  public static String of(Assertion assertion) {
    return assertion.match(new Phrasing());
  }

  /** As a certificate states it. */
  public static String of(Claimed claim) {
    return Words.printable(
        of(claim.assertion())
            + claim.at().map(at -> ", with " + of(at)).orElse("")
            + (claim.assertion() instanceof Assertion.Printed p ? "; printed " + p.text() : "")
            + (namesEndemicState(claim.assertion()) ? "; " + WHICH_EQUILIBRIUM : ""));
  }

  public static String of(Claimed.At at) {
    return "(λ, c) = (" + Enclosure.text(at.lambda()) + ", " + Enclosure.text(at.speed()) + ")";
  }

  public static String of(Tolerance tolerance) {
    return "within "
        + (tolerance.relative() ? "a relative " : "")
        + Enclosure.text(tolerance.value());
  }

  private static String where(boolean somewhere) {
    return somewhere ? ", at some point of the ranges" : "";
  }

  @Override
  public String printed(Assertion.Printed p) {
    return Formulas.text(p.quantity())
        + " = "
        + p.text()
        + " ± "
        + Enclosure.text(p.tolerance())
        + where(p.somewhere());
  }

  @Override
  public String holds(Assertion.Holds holds) {
    return holds.text()
        + holds.tolerance().map(t -> ", to " + of(t)).orElse("")
        + where(holds.somewhere());
  }

  @Override
  public String monotone(Assertion.Monotone m) {
    return m.quantity().label()
        + (m.rising() ? " rises" : " falls")
        + " strictly with "
        + m.name()
        + " on ["
        + Formulas.text(m.from())
        + ", "
        + Formulas.text(m.to())
        + "]";
  }

  @Override
  public String answer(Assertion.Answer answer) {
    return "wave = " + answer.wave().label();
  }

  @Override
  public String passes(Assertion.Passes passes) {
    return passes.check() + " holds";
  }

  @Override
  public String turns(Assertion.Turns turns) {
    return "there is a wave in which " + turns.compartment() + " is not monotone";
  }

  @Override
  public String solves(Assertion.Solves claim) {
    return claim.text()
        + " at "
        + (claim.unique() ? "just one" : "a")
        + " value of "
        + claim.parameter()
        + " in its range";
  }

  @Override
  public String profile(Assertion.Profile claim) {
    return "the samples of "
        + Words.quote(claim.file())
        + ", at the shift found and as far as the tube reaches, are "
        + of(claim.tolerance())
        + " of a wave";
  }

  @Override
  public String table(Assertion.Table claim) {
    return "the results in "
        + Words.quote(claim.file())
        + " are "
        + of(claim.tolerance())
        + " of their enclosures";
  }
}
