package org.wavecert.theories.own;

import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.statement.Kleene;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;
import org.wavecert.theories.symbolic.Symbols;

/** The hypotheses on the functions' corners and ends. */
@Lemma({"own-barriers#the-theorem", "own-barriers#segments"})
final class ShapeChecks {
  private final Sandwich sandwich;
  private final Symbols symbols;
  private final Givens givens;
  private final List<Species> compartments;

  ShapeChecks(Sandwich sandwich) {
    this.sandwich = sandwich;
    symbols = sandwich.symbols;
    givens = sandwich.givens;
    compartments = givens.system().compartments();
  }

  private Interval at(Segment jump, Form f) {
    Span span = new Span(symbols, jump.span(), Bisection.COARSEST);
    Scaled x = f.on(span);
    return x.order().power().isZero() || !span.xi().contains(0) ? x.factor() : span.plain(x);
  }

  /** Of a condition on each function. A verdict on one comes with the ξ that it speaks of. */
  private Check onEach(
      Check open, BiFunction<Integer, Integer, Stream<Map.Entry<String, Verdict>>> verdicts) {
    boolean proved = true;
    for (int k = 0; k < compartments.size(); k++) {
      for (int side : List.of(1, -1)) {
        for (Map.Entry<String, Verdict> found : verdicts.apply(k, side).toList()) {
          if (found.getValue() == Verdict.REFUTED) {
            return open.refuted(
                "xi",
                found.getKey(),
                "compartment",
                compartments.get(k).name(),
                "function",
                side > 0 ? "upper" : "lower");
          }
          proved &= found.getValue() == Verdict.PROVED;
        }
      }
    }
    return open.provedIf(proved);
  }

  private static String place(Segment jump) {
    return Enclosure.text(
        jump.span().midpoint().lowerDecimal().round(new MathContext(10)).stripTrailingZeros());
  }

  Check continuous(Check open) {
    return onEach(
        open.by("exact cancellation at each corner"),
        (k, side) ->
            sandwich.barrier(k, side).jumps().stream()
                .map(
                    jump ->
                        Map.entry(
                            place(jump),
                            Kleene.of(
                                jump.to().isZeroOf(jump.branch().value()),
                                at(jump, jump.branch().value()).mig() > 0))));
  }

  Check corners(Check open) {
    return onEach(
        open.by("the jump in slope at each corner"),
        (k, side) -> {
          Form diffusion = givens.of(compartments.get(k).diffusion());
          return sandwich.barrier(k, side).jumps().stream()
              .map(
                  jump -> {
                    Interval bend = at(jump, jump.branch().slope().times(side));
                    return Map.entry(
                        place(jump),
                        Kleene.of(
                            diffusion.vanishes()
                                || bend.isNonNegative()
                                || jump.to().isZeroOf(jump.branch().slope()),
                            diffusion.value().isPositive() && bend.isNegative()));
                  });
        });
  }

  Check nontrivial(Check open) {
    Check limits =
        onEach(
            open.by("the leading terms at −∞, and the sign at one ξ"),
            (k, side) -> {
              Scaled gap =
                  sandwich.barrier(k, side).leading(-1, givens.ahead(compartments.get(k).name()));
              Interval trend = gap.order().trend(-1);
              return Stream.of(
                  Map.entry(
                      "-inf",
                      Kleene.of(
                          gap.factor().isZero() || (gap.factor().isBounded() && trend.isNegative()),
                          gap.factor().mig() > 0 && trend.isNonNegative())));
            });
    List<Segment> infected =
        IntStream.range(0, compartments.size())
            .filter(givens.system()::isInfected)
            .boxed()
            .flatMap(k -> sandwich.barrier(k, -1).segments().stream())
            .toList();
    if (infected.stream().allMatch(segment -> segment.branch().value().vanishes())) {
      return open.refuted("infected_lower_functions", "0");
    }
    return limits.proved()
        ? limits.provedIf(infected.stream().anyMatch(this::isPositiveInside))
        : limits;
  }

  private boolean isPositiveInside(Segment segment) {
    Interval xi = Interval.point(Bisection.cut(segment.span()));
    return segment.surrounds(xi) && segment.sign(new Span(symbols, xi, Bisection.COARSEST)) > 0;
  }

  Check drift(Check open) {
    for (Species c : compartments) {
      if (givens.of(c.diffusion()).vanishes() && givens.relativeSpeed(c).vanishes()) {
        return open.refuted("compartment", c.name());
      }
    }
    return open.by("each diffusion, or else the drift")
        .provedIf(
            compartments.stream()
                .allMatch(
                    c ->
                        givens.of(c.diffusion()).value().isPositive()
                            || givens.relativeSpeed(c).value().mig() > 0));
  }
}
