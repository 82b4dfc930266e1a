package org.wavecert.formats.certificate;

import static org.wavecert.formats.certificate.Codec.DECIMAL;
import static org.wavecert.formats.certificate.Codec.DECIMALS;
import static org.wavecert.formats.certificate.Codec.DOUBLE;
import static org.wavecert.formats.certificate.Codec.DOUBLES;
import static org.wavecert.formats.certificate.Codec.INTEGER;
import static org.wavecert.formats.certificate.Codec.STRING;
import static org.wavecert.formats.certificate.Codec.object;

import java.util.List;
import org.wavecert.certificates.Witness;

/** The keys of the witnesses on incidences, barriers and tubes. */
final class SandwichCodecs {
  private SandwichCodecs() {}

  static Codec<Witness.Counterexample> counterexample() {
    var check = STRING.at("check", Witness.Counterexample::check);
    var infection = INTEGER.at("infection", Witness.Counterexample::infection);
    var point = DECIMALS.at("point", Witness.Counterexample::point);
    return object(
        List.of(check, infection, point),
        n -> new Witness.Counterexample(check.from(n), infection.from(n), point.from(n)));
  }

  static Codec<Witness.Cover> cover() {
    var check = STRING.at("check", Witness.Cover::check);
    var bins = INTEGER.at("bins", Witness.Cover::bins);
    var breakpoints = DOUBLES.at("breakpoints", Witness.Cover::breakpoints);
    return object(
        List.of(check, bins, breakpoints),
        n -> new Witness.Cover(check.from(n), bins.from(n), breakpoints.from(n)));
  }

  static Codec<Witness.Failure> failure() {
    var check = STRING.at("check", Witness.Failure::check);
    var bins = INTEGER.at("bins", Witness.Failure::bins);
    var xi = DECIMAL.at("xi", Witness.Failure::xi);
    return object(
        List.of(check, bins, xi),
        n -> new Witness.Failure(check.from(n), bins.from(n), xi.from(n)));
  }

  static Codec<Witness.Barriers> barriers() {
    var constants = DECIMAL.map().at("constants", Witness.Barriers::constants);
    var cap = DECIMALS.at("cap", Witness.Barriers::cap);
    var meet = DECIMALS.at("meet", Witness.Barriers::meet);
    var covers = cover().list().at("covers", Witness.Barriers::covers);
    var failures = failure().list().at("failures", Witness.Barriers::failures);
    return object(
        List.of(constants, cap, meet, covers, failures),
        n ->
            new Witness.Barriers(
                constants.from(n), cap.from(n), meet.from(n), covers.from(n), failures.from(n)));
  }

  static Codec<Witness.Miss> miss() {
    var check = STRING.at("check", Witness.Miss::check);
    var xi = DECIMAL.at("xi", Witness.Miss::xi);
    var shares = DECIMALS.at("shares", Witness.Miss::shares);
    return object(
        List.of(check, xi, shares),
        n -> new Witness.Miss(check.from(n), xi.from(n), shares.from(n)));
  }

  static Codec<Witness.Own> own() {
    var constants = DECIMAL.map().at("constants", Witness.Own::constants);
    var misses = miss().list().at("misses", Witness.Own::misses);
    return object(
        List.of(constants, misses), n -> new Witness.Own(constants.from(n), misses.from(n)));
  }

  static Codec<Witness.Profile> profile() {
    var lower = DOUBLES.at("lower", Witness.Profile::lower);
    var upper = DOUBLES.at("upper", Witness.Profile::upper);
    return object(List.of(lower, upper), n -> new Witness.Profile(lower.from(n), upper.from(n)));
  }

  static Codec<Witness.Tube> tube() {
    var step = DOUBLE.at("step", Witness.Tube::step);
    var first = INTEGER.at("first", Witness.Tube::first);
    var depth = INTEGER.at("depth", Witness.Tube::depth);
    var windowFrom = INTEGER.at("window_from", Witness.Tube::windowFrom);
    var windowTo = INTEGER.at("window_to", Witness.Tube::windowTo);
    var profiles = profile().list().at("profiles", Witness.Tube::profiles);
    return object(
        List.of(step, first, depth, windowFrom, windowTo, profiles),
        n ->
            new Witness.Tube(
                step.from(n),
                first.from(n),
                depth.from(n),
                windowFrom.from(n),
                windowTo.from(n),
                profiles.from(n)));
  }
}
