package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.function.UnaryOperator;
import org.wavecert.checks.spline.Stencil;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** One of the independent summands of a kernel's displacement Z = Y + cS. */
@Lemma("enclosures#kernels-on-the-whole-line")
public interface Summand {
  /** A stencil for the bulk of its law, and a bound on the convolution with all the rest. */
  record Parts(Stencil bulk, UnaryOperator<Majorant> tails) {}

  /**
   * The bulk leaves out a mass of about e^{−depth}, of functions that fall to the left at this
   * rate.
   */
  Parts on(Cells cells, double rate, int depth, int longest);

  /** A delay, or a shift. */
  record Fixed(Interval z) implements Summand {
    @Override
    public Parts on(Cells cells, double rate, int depth, int longest) {
      List<Stencil.Piece> whole =
          List.of(
              new Stencil.Piece(
                  z, Interval.ZERO, tabulate(Stencil.NODES, j -> point(j == 0 ? 1 : 0))));
      return new Parts(
          Stencil.of(z, cells.step(), longest, () -> whole), m -> Majorant.zero(m.cells()));
    }
  }
}
