package org.wavecert.candidates;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.candidates.contraction.Obstacle;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.findings.Findings;

/**
 * What to tell a user whose front has no tube. A change is advised only once it is seen to give
 * one.
 */
public final class FrontAdvice {
  private static final BigDecimal FASTER = new BigDecimal("1.2");

  private FrontAdvice() {}

  /** For a wake that is out of reach, which leaves the other findings as they are. */
  public static Optional<String> provedAllTheSame(Findings findings, Obstacle obstacle) {
    List<String> facts = new ArrayList<>();
    if (findings.wave() == Wave.EXISTS) {
      facts.add(findings.speed().isPresent() ? "a wave exists at this speed" : "a wave exists");
    }
    if (findings.isMinimal()) {
      facts.add("c* is the least speed of a wave");
    }
    findings
        .quantity(Quantity.C_STAR)
        .ifPresent(
            c -> {
              Enclosure brief = c.outward(8);
              facts.add("c* ∈ [" + brief.loText() + ", " + brief.hiText() + "]");
            });
    return obstacle.liesInTheWake() && !facts.isEmpty()
        ? Optional.of(
            "Proved all the same: "
                + String.join("; ", facts)
                + ". What is missing is a tube around the wave's shape.")
        : Optional.empty();
  }

  /** Takes the seconds of one more front. */
  public static Optional<String> remedy(Findings findings, SpeedChoice speed, Obstacle obstacle) {
    return switch (obstacle) {
      case SLOW_WAKE, DEEP_TROUGH -> withoutTurnover(findings, speed);
      case LONG_LEADING_EDGE, LONG_KERNEL, NO_CONVERGENCE, DEFECT, RESIDUAL ->
          atAnotherSpeed(findings);
      default -> Optional.empty();
    };
  }

  /** The first outbreak of a model with slow births is near the front of one with none. */
  private static Optional<String> withoutTurnover(Findings findings, SpeedChoice speed) {
    Model model = findings.model();
    double[] spent =
        IntStream.range(0, model.system().names().size())
            .mapToDouble(k -> model.system().isInfected(k) ? 0 : 1)
            .toArray();
    int free = StateBehind.free(model, spent).size();
    return model.parameters().keySet().stream()
        .filter(
            name ->
                zeroed(model, name)
                    .filter(
                        other ->
                            other.system().names().size() == spent.length
                                && StateBehind.free(other, spent).size() > free)
                    .isPresent())
        .findFirst()
        .filter(
            name ->
                FrontProver.briefly(zeroed(model, name).orElseThrow(), speed).found().isPresent())
        .map(
            name ->
                "With a turnover of 0 the front is that of one outbreak, and has a tube: try --set '"
                    + name
                    + "=0'.");
  }

  private static Optional<Model> zeroed(Model model, String name) {
    try {
      return Optional.of(model.with(Map.of(name, new Parameter.Fixed(Expr.ZERO))));
    } catch (InvalidModel undefined) {
      return Optional.empty();
    }
  }

  /** The double root makes c* hard, and far above it the rates part. */
  private static Optional<String> atAnotherSpeed(Findings findings) {
    return findings
        .quantity(Quantity.C_STAR)
        .map(
            c ->
                findings.speed().flatMap(Speed::enclosure).orElse(c).lo().doubleValue()
                    / c.lo().doubleValue())
        .filter(factor -> factor < 1.1 || factor > 1.5)
        .flatMap(
            factor ->
                FrontProver.briefly(findings.model(), new SpeedChoice.Multiple(FASTER)).found())
        .map(front -> "The wave at --speed " + FASTER + "x has a tube.");
  }
}
