package org.wavecert.formats.certificate;

import static org.wavecert.formats.certificate.Codec.BOOLEAN;
import static org.wavecert.formats.certificate.Codec.DECIMAL;
import static org.wavecert.formats.certificate.Codec.DOUBLE;
import static org.wavecert.formats.certificate.Codec.DOUBLES;
import static org.wavecert.formats.certificate.Codec.STRING;
import static org.wavecert.formats.certificate.Codec.object;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.formats.formula.Conditions;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Tolerance;

/**
 * The keys of a claim in a certificate, and of the witnesses that only a claim reads. What is
 * decided is parsed from the text that is shown.
 */
final class ClaimCodecs {
  private static final Codec<Verdict> VERDICT =
      new Codec<>(Verdict::label, node -> node.choice(List.of(Verdict.values()), Verdict::label));
  private static final Codec<Wave> WAVE =
      new Codec<>(Wave::label, node -> node.choice(List.of(Wave.values()), Wave::label));

  private ClaimCodecs() {}

  private static Codec<Expr> formula(Set<String> parameters) {
    return new Codec<>(Formulas::text, node -> node.formula(parameters));
  }

  private static Codec<Assertion> assertion(Set<String> parameters) {
    return Codec.oneOf(
        List.of(
            new Codec.Kind<>("printed", Assertion.Printed.class, () -> printed(parameters)),
            new Codec.Kind<>("holds", Assertion.Holds.class, () -> holds(parameters)),
            new Codec.Kind<>("monotone", Assertion.Monotone.class, () -> monotone(parameters)),
            new Codec.Kind<>("wave", Assertion.Answer.class, ClaimCodecs::answer),
            new Codec.Kind<>("check", Assertion.Passes.class, ClaimCodecs::passes),
            new Codec.Kind<>("nonmonotone", Assertion.Turns.class, ClaimCodecs::turns),
            new Codec.Kind<>("solve", Assertion.Solves.class, () -> solves(parameters)),
            new Codec.Kind<>("from", Assertion.Profile.class, ClaimCodecs::profile),
            new Codec.Kind<>("table", Assertion.Table.class, ClaimCodecs::table)));
  }

  private static Codec<Assertion.Printed> printed(Set<String> parameters) {
    var quantity = formula(parameters).at("quantity", Assertion.Printed::quantity);
    var text = STRING.at("printed", Assertion.Printed::text);
    var tolerance = DECIMAL.at("tolerance", Assertion.Printed::tolerance);
    var somewhere = BOOLEAN.at("somewhere", Assertion.Printed::somewhere);
    return object(
        List.of(quantity, text, tolerance, somewhere),
        n ->
            new Assertion.Printed(
                quantity.from(n),
                text.from(n),
                n.require(text.key()).decimal(),
                tolerance.from(n),
                somewhere.from(n)));
  }

  private static Codec<Assertion.Holds> holds(Set<String> parameters) {
    var text = STRING.at("condition", Assertion.Holds::text);
    var within = tolerance().perhapsAt("tolerance", Assertion.Holds::tolerance);
    var somewhere = BOOLEAN.at("somewhere", Assertion.Holds::somewhere);
    return object(
        List.of(text, within, somewhere),
        n ->
            new Assertion.Holds(
                Conditions.parse(text.from(n), within.from(n), parameters),
                text.from(n),
                within.from(n),
                somewhere.from(n)));
  }

  private static Codec<Assertion.Solves> solves(Set<String> parameters) {
    var parameter = STRING.at("parameter", Assertion.Solves::parameter);
    var text = STRING.at("equation", Assertion.Solves::text);
    var unique = BOOLEAN.at("unique", Assertion.Solves::unique);
    return object(
        List.of(parameter, text, unique),
        n ->
            new Assertion.Solves(
                parameter.from(n),
                Conditions.gap(text.from(n), parameters),
                text.from(n),
                unique.from(n)));
  }

  static Codec<Claimed> claimed(Set<String> parameters) {
    var idKey = STRING.at("id", Claimed::id);
    var assertionKey = assertion(parameters).at("assertion", Claimed::assertion);
    var atKey = at().perhapsAt("at", Claimed::at);
    var verdictKey = VERDICT.at("verdict", Claimed::verdict);
    return object(
        List.of(idKey, assertionKey, atKey, verdictKey),
        n -> new Claimed(idKey.from(n), assertionKey.from(n), atKey.from(n), verdictKey.from(n)));
  }

  private static Codec<Claimed.At> at() {
    var lambdaKey = DECIMAL.at("lambda", Claimed.At::lambda);
    var speedKey = DECIMAL.at("speed", Claimed.At::speed);
    return object(
        List.of(lambdaKey, speedKey), n -> new Claimed.At(lambdaKey.from(n), speedKey.from(n)));
  }

  private static Codec<Tolerance> tolerance() {
    var valueKey = DECIMAL.at("value", Tolerance::value);
    var relativeKey = BOOLEAN.at("relative", Tolerance::relative);
    return object(
        List.of(valueKey, relativeKey), n -> new Tolerance(valueKey.from(n), relativeKey.from(n)));
  }

  private static Codec<Assertion.Monotone> monotone(Set<String> parameters) {
    var quantityKey = RangeCodecs.THRESHOLD.at("quantity", Assertion.Monotone::quantity);
    var nameKey = STRING.at("name", Assertion.Monotone::name);
    var parameterKey = STRING.at("parameter", Assertion.Monotone::parameter);
    var risingKey = BOOLEAN.at("rising", Assertion.Monotone::rising);
    var fromKey = formula(parameters).at("from", Assertion.Monotone::from);
    var toKey = formula(parameters).at("to", Assertion.Monotone::to);
    return object(
        List.of(quantityKey, nameKey, parameterKey, risingKey, fromKey, toKey),
        n ->
            new Assertion.Monotone(
                quantityKey.from(n),
                nameKey.from(n),
                parameterKey.from(n),
                risingKey.from(n),
                fromKey.from(n),
                toKey.from(n)));
  }

  private static Codec<Assertion.Answer> answer() {
    var waveKey = WAVE.at("wave", Assertion.Answer::wave);
    return object(List.of(waveKey), n -> new Assertion.Answer(waveKey.from(n)));
  }

  private static Codec<Assertion.Passes> passes() {
    var checkKey = STRING.at("check", Assertion.Passes::check);
    return object(List.of(checkKey), n -> new Assertion.Passes(checkKey.from(n)));
  }

  private static Codec<Assertion.Turns> turns() {
    var compartmentKey = STRING.at("compartment", Assertion.Turns::compartment);
    return object(List.of(compartmentKey), n -> new Assertion.Turns(compartmentKey.from(n)));
  }

  private static Codec<Assertion.Profile> profile() {
    var fileKey = STRING.at("file", Assertion.Profile::file);
    var toleranceKey = tolerance().at("tolerance", Assertion.Profile::tolerance);
    return object(
        List.of(fileKey, toleranceKey),
        n -> new Assertion.Profile(fileKey.from(n), toleranceKey.from(n)));
  }

  private static Codec<Assertion.Table> table() {
    var fileKey = STRING.at("file", Assertion.Table::file);
    var toleranceKey = tolerance().at("tolerance", Assertion.Table::tolerance);
    return object(
        List.of(fileKey, toleranceKey),
        n -> new Assertion.Table(fileKey.from(n), toleranceKey.from(n)));
  }

  static Codec<ClaimWitness.Rho> rho() {
    var boundsKey = ThresholdCodecs.reproduction().at("bounds", ClaimWitness.Rho::bounds);
    return object(List.of(boundsKey), n -> new ClaimWitness.Rho(boundsKey.from(n)));
  }

  private static Codec<ClaimWitness.RhoCell> rhoCell() {
    var to = DECIMAL.at("to", ClaimWitness.RhoCell::to);
    var value = DECIMAL.at("value", ClaimWitness.RhoCell::value);
    var vector = Codec.DECIMALS.at("vector", ClaimWitness.RhoCell::vector);
    return object(
        List.of(to, value, vector),
        n -> new ClaimWitness.RhoCell(to.from(n), value.from(n), vector.from(n)));
  }

  static Codec<ClaimWitness.RhoBox> rhoBox() {
    Codec<Enclosure> range = new Codec<>(x -> x, CertificateJson::enclosure);
    var lambda = range.at("lambda", ClaimWitness.RhoBox::lambda);
    var speed = range.at("speed", ClaimWitness.RhoBox::speed);
    var digits = Codec.INTEGER.at("digits", ClaimWitness.RhoBox::digits);
    var upper = rhoCell().list().at("upper", ClaimWitness.RhoBox::upper);
    var lower = rhoCell().list().at("lower", ClaimWitness.RhoBox::lower);
    return object(
        List.of(lambda, speed, digits, upper, lower),
        n ->
            new ClaimWitness.RhoBox(
                lambda.from(n), speed.from(n), digits.from(n), upper.from(n), lower.from(n)));
  }

  static Codec<ClaimWitness.Turn> turn() {
    var xiKey = DOUBLES.at("xi", ClaimWitness.Turn::xi);
    return object(List.of(xiKey), n -> new ClaimWitness.Turn(xiKey.from(n)));
  }

  static Codec<ClaimWitness.Samples> samples() {
    var xiKey = DOUBLES.at("xi", ClaimWitness.Samples::xi);
    var columnsKey = DOUBLES.list().at("columns", ClaimWitness.Samples::columns);
    var shiftKey = DOUBLE.at("shift", ClaimWitness.Samples::shift);
    var reachKey = DOUBLE.at("reach", ClaimWitness.Samples::reach);
    return object(
        List.of(xiKey, columnsKey, shiftKey, reachKey),
        n ->
            new ClaimWitness.Samples(
                xiKey.from(n), columnsKey.from(n), shiftKey.from(n), reachKey.from(n)));
  }
}
