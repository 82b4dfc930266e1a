package org.wavecert.reports;

import java.util.Optional;
import org.wavecert.certificates.Speed;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.WholeWave;

/** How a wave leaves the state ahead, in words. */
public final class Invasions {
  private Invasions() {}

  /** The equations of a tube whose leading edge is that of the blocks of Θ. */
  private static Optional<WaveEquations> blocks(Findings f) {
    return f.tube().orElse(null) instanceof WholeWave wave
            && !wave.equations().edge().isSteep()
            && !f.thresholds().hasCriticalSpeed()
        ? Optional.of(wave.equations())
        : Optional.empty();
  }

  public static boolean isReducible(Findings f) {
    return blocks(f).isPresent();
  }

  /** A sentence, if several blocks invade. */
  public static String family(Findings f) {
    return f.tube().filter(EnclosedWave::isOneOfMany).isPresent()
        ? "How far each invader leads or lags in it is a choice, on which its peaks may depend."
        : "";
  }

  /** What fixes the shift of a wave with a given speed. */
  public static Text shift(Findings f) {
    boolean critical = f.speed().orElseThrow() instanceof Speed.Critical;
    Text mode =
        Text.math(
            critical
                ? "I \\sim -\\xi\\eta\\,e^{\\lambda^*\\xi}"
                : "I \\sim \\eta\\,e^{\\lambda_1\\xi}");
    return blocks(f)
        .map(
            equations ->
                Text.of(
                    "%s in the block of %s, with that block's own exponent and null vector",
                    mode, Text.math(Tex.name(equations.system().names().get(equations.first())))))
        .orElse(mode);
  }
}
