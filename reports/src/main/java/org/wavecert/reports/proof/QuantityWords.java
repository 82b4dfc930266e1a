package org.wavecert.reports.proof;

import org.wavecert.certificates.Quantity;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.reports.Text;
import org.wavecert.theories.findings.Findings;

/** What each quantity is, for a table. */
final class QuantityWords {
  private QuantityWords() {}

  static Text meaning(Quantity name, Findings findings) {
    return switch (name.kind()) {
      case R0 -> Text.of("basic reproduction number");
      case C_STAR -> Text.plain(Answer.speedName(findings));
      case LAMBDA_STAR -> Text.of("rate of decay at $c^*$");
      case LAMBDA_1 -> Text.of("rate of decay at $c$");
      case LAMBDA_2 -> Text.of("second root at $c$");
      case MINIMAL_SPEED -> Text.of("least speed of a wave");
      case SPREADING_SPEED ->
          Text.of(
              OrderedFronts.speaksOfOutbreaks(findings)
                  ? "speed of an outbreak between the two states"
                  : "speed of an outbreak");
      case FRONT_SPEED -> Text.of("speed of the certified front");
      case BLOCK_SPEED -> Text.of("linear speed of one block");
      case AHEAD -> Text.of("state ahead");
      case ENDEMIC ->
          Text.of(
              Phrasing.isOfInfection(findings.model()) ? "endemic state" : "positive equilibrium");
      case BEHIND -> Text.of("limit behind the front");
      case PEAK -> Text.of("supremum of the wave");
      case TROUGH ->
          Text.of(
              findings
                      .model()
                      .system()
                      .isInfected(findings.model().system().place(name.compartment()))
                  ? "infimum behind the peak"
                  : "infimum of the wave");
      case INTEGRAL -> Text.of("integral over the line");
      case R0_DERIVATIVE, C_STAR_DERIVATIVE -> Text.of("derivative");
      case R0_ELASTICITY, C_STAR_ELASTICITY -> Text.of("elasticity");
      case RHO, SOLUTION, WIDTH, CANDIDATE_ERROR -> Text.plain(name.label());
    };
  }
}
