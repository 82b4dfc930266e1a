package org.wavecert.formats.certificate;

import static org.wavecert.formats.certificate.Codec.DECIMALS;
import static org.wavecert.formats.certificate.Codec.DOUBLE;
import static org.wavecert.formats.certificate.Codec.DOUBLES;
import static org.wavecert.formats.certificate.Codec.INTEGER;
import static org.wavecert.formats.certificate.Codec.object;

import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.theories.statement.ThresholdWitness;

/** The keys of the witness for a tube on the whole line. */
final class ContractionCodecs {
  private ContractionCodecs() {}

  static Codec<Witness.WholeLine> wholeLine() {
    var roots = ThresholdCodecs.roots().perhapsAt("roots", Witness.WholeLine::roots);
    var critical =
        ThresholdCodecs.criticalSpeed().perhapsAt("critical", Witness.WholeLine::critical);
    var steep = steep().perhapsAt("steep", Witness.WholeLine::steep);
    var ansatz = ansatz().at("ansatz", Witness.WholeLine::ansatz);
    var weights = weights().at("weights", Witness.WholeLine::weights);
    var inverse = inverse().at("inverse", Witness.WholeLine::inverse);
    var radii = DOUBLES.at("radii", Witness.WholeLine::radii);
    var window = DECIMALS.at("window", Witness.WholeLine::window);
    return object(
        List.of(roots, critical, steep, ansatz, weights, inverse, radii, window),
        n ->
            new Witness.WholeLine(
                roots.from(n),
                critical.from(n),
                steep.from(n),
                ansatz.from(n),
                weights.from(n),
                inverse.from(n),
                radii.from(n),
                window.from(n)));
  }

  static Codec<ThresholdWitness.Order> order() {
    var growth = DOUBLES.at("growth", ThresholdWitness.Order::growth);
    var outbreaks = Codec.BOOLEAN.at("outbreaks", ThresholdWitness.Order::outbreaks);
    return object(
        List.of(growth, outbreaks),
        n -> new ThresholdWitness.Order(growth.from(n), outbreaks.from(n)));
  }

  private static Codec<Witness.Steep> steep() {
    var speed = DOUBLE.at("speed", Witness.Steep::speed);
    var slack = DOUBLE.at("slack", Witness.Steep::slack);
    var load = DOUBLES.list().at("load", Witness.Steep::load);
    var kappa = DOUBLE.at("kappa", Witness.Steep::kappa);
    var eta = DOUBLES.at("eta", Witness.Steep::eta);
    return object(
        List.of(speed, slack, load, kappa, eta),
        n ->
            new Witness.Steep(
                speed.from(n), slack.from(n), load.from(n), kappa.from(n), eta.from(n)));
  }

  private static Codec<Witness.Ansatz> ansatz() {
    var step = DOUBLE.at("step", Witness.Ansatz::step);
    var refinement = INTEGER.at("refinement", Witness.Ansatz::refinement);
    var before = INTEGER.at("before", Witness.Ansatz::before);
    var after = INTEGER.at("after", Witness.Ansatz::after);
    var amplitude = DOUBLE.at("amplitude", Witness.Ansatz::amplitude);
    var multiple = DOUBLE.at("multiple", Witness.Ansatz::multiple);
    var invaders = invader().list().at("invaders", Witness.Ansatz::invaders, List.of());
    var behind = DOUBLES.at("behind", Witness.Ansatz::behind);
    var totals = total().list().at("totals", Witness.Ansatz::totals, List.of());
    var coefficients = DOUBLES.list().at("coefficients", Witness.Ansatz::coefficients);
    return object(
        List.of(
            step,
            refinement,
            before,
            after,
            amplitude,
            multiple,
            invaders,
            behind,
            totals,
            coefficients),
        n ->
            new Witness.Ansatz(
                step.from(n),
                refinement.from(n),
                before.from(n),
                after.from(n),
                amplitude.from(n),
                multiple.from(n),
                invaders.from(n),
                behind.from(n),
                totals.from(n),
                coefficients.from(n)));
  }

  private static Codec<Witness.Invader> invader() {
    var row = INTEGER.at("row", Witness.Invader::row);
    var roots = ThresholdCodecs.roots().at("roots", Witness.Invader::roots);
    var amplitude = DOUBLE.at("amplitude", Witness.Invader::amplitude);
    return object(
        List.of(row, roots, amplitude),
        n -> new Witness.Invader(row.from(n), roots.from(n), amplitude.from(n)));
  }

  private static Codec<Witness.Total> total() {
    var pivot = INTEGER.at("pivot", Witness.Total::pivot);
    var weights = DECIMALS.at("weights", Witness.Total::weights);
    return object(List.of(pivot, weights), n -> new Witness.Total(pivot.from(n), weights.from(n)));
  }

  private static Codec<Witness.Weights> weights() {
    var alpha = DOUBLE.at("alpha", Witness.Weights::alpha);
    var beta = DOUBLE.at("beta", Witness.Weights::beta);
    var gamma = DOUBLE.at("gamma", Witness.Weights::gamma);
    var rates = DOUBLES.at("rates", Witness.Weights::rates, new double[0]);
    var values = DOUBLES.list().at("values", Witness.Weights::values);
    return object(
        List.of(alpha, beta, gamma, rates, values),
        n ->
            new Witness.Weights(
                alpha.from(n), beta.from(n), gamma.from(n), rates.from(n), values.from(n)));
  }

  private static Codec<Witness.Inverse> inverse() {
    var damping = DOUBLES.at("damping", Witness.Inverse::damping);
    var from = INTEGER.at("from", Witness.Inverse::from);
    var to = INTEGER.at("to", Witness.Inverse::to);
    var leftReach = INTEGER.at("left_reach", Witness.Inverse::leftReach);
    var rightReach = INTEGER.at("right_reach", Witness.Inverse::rightReach);
    return object(
        List.of(damping, from, to, leftReach, rightReach),
        n ->
            new Witness.Inverse(
                damping.from(n), from.from(n), to.from(n), leftReach.from(n), rightReach.from(n)));
  }
}
