package org.wavecert.checks.contraction;

import java.util.List;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.verdict.Lemma;

/**
 * What a contraction solves: Φ(U) = 0, less a multiple of a given function for each scalar unknown.
 */
@Lemma("contraction#the-contraction-theorem")
public sealed interface Problem permits Problem.AtOneSpeed, SteepFront {
  WaveEquations equations();

  int scalars();

  /** For each scalar unknown, what a unit of it adds to each row. */
  List<List<Field>> images(Line coarse);

  /** Bounds the weighted norm of the rows at the profile. */
  double residual(Contraction contraction);

  /** A wave of a known speed, with its leading edge. */
  record AtOneSpeed(WaveEquations equations) implements Problem {
    @Override
    public int scalars() {
      return 0;
    }

    @Override
    public List<List<Field>> images(Line coarse) {
      return List.of();
    }

    @Override
    public double residual(Contraction contraction) {
      return contraction.norm(contraction.rows());
    }
  }
}
