package org.wavecert.formats.certificate;

import static org.wavecert.formats.certificate.Codec.DECIMAL;
import static org.wavecert.formats.certificate.Codec.DECIMALS;
import static org.wavecert.formats.certificate.Codec.DOUBLE;
import static org.wavecert.formats.certificate.Codec.DOUBLES;
import static org.wavecert.formats.certificate.Codec.INTEGER;
import static org.wavecert.formats.certificate.Codec.STRING;
import static org.wavecert.formats.certificate.Codec.object;

import java.util.List;
import org.wavecert.theories.statement.SandwichWitness;

/** The keys of the witnesses on incidences, barriers and tubes. */
final class SandwichCodecs {
  private SandwichCodecs() {}

  static Codec<SandwichWitness.Counterexample> counterexample() {
    var check = STRING.at("check", SandwichWitness.Counterexample::check);
    var infection = INTEGER.at("infection", SandwichWitness.Counterexample::infection);
    var point = DECIMALS.at("point", SandwichWitness.Counterexample::point);
    return object(
        List.of(check, infection, point),
        n -> new SandwichWitness.Counterexample(check.from(n), infection.from(n), point.from(n)));
  }

  static Codec<SandwichWitness.Cover> cover() {
    var check = STRING.at("check", SandwichWitness.Cover::check);
    var bins = INTEGER.at("bins", SandwichWitness.Cover::bins);
    var breakpoints = DOUBLES.at("breakpoints", SandwichWitness.Cover::breakpoints);
    return object(
        List.of(check, bins, breakpoints),
        n -> new SandwichWitness.Cover(check.from(n), bins.from(n), breakpoints.from(n)));
  }

  static Codec<SandwichWitness.Failure> failure() {
    var check = STRING.at("check", SandwichWitness.Failure::check);
    var bins = INTEGER.at("bins", SandwichWitness.Failure::bins);
    var xi = DECIMAL.at("xi", SandwichWitness.Failure::xi);
    return object(
        List.of(check, bins, xi),
        n -> new SandwichWitness.Failure(check.from(n), bins.from(n), xi.from(n)));
  }

  static Codec<SandwichWitness.Barriers> barriers() {
    var constants = DECIMAL.map().at("constants", SandwichWitness.Barriers::constants);
    var cap = DECIMALS.at("cap", SandwichWitness.Barriers::cap);
    var meet = DECIMALS.at("meet", SandwichWitness.Barriers::meet);
    var covers = cover().list().at("covers", SandwichWitness.Barriers::covers);
    var failures = failure().list().at("failures", SandwichWitness.Barriers::failures);
    return object(
        List.of(constants, cap, meet, covers, failures),
        n ->
            new SandwichWitness.Barriers(
                constants.from(n), cap.from(n), meet.from(n), covers.from(n), failures.from(n)));
  }

  static Codec<SandwichWitness.Miss> miss() {
    var check = STRING.at("check", SandwichWitness.Miss::check);
    var xi = DECIMAL.at("xi", SandwichWitness.Miss::xi);
    var shares = DECIMALS.at("shares", SandwichWitness.Miss::shares);
    return object(
        List.of(check, xi, shares),
        n -> new SandwichWitness.Miss(check.from(n), xi.from(n), shares.from(n)));
  }

  static Codec<SandwichWitness.Own> own() {
    var constants = DECIMAL.map().at("constants", SandwichWitness.Own::constants);
    var misses = miss().list().at("misses", SandwichWitness.Own::misses);
    return object(
        List.of(constants, misses),
        n -> new SandwichWitness.Own(constants.from(n), misses.from(n)));
  }

  static Codec<SandwichWitness.Profile> profile() {
    var lower = DOUBLES.at("lower", SandwichWitness.Profile::lower);
    var upper = DOUBLES.at("upper", SandwichWitness.Profile::upper);
    return object(
        List.of(lower, upper), n -> new SandwichWitness.Profile(lower.from(n), upper.from(n)));
  }

  static Codec<SandwichWitness.Tube> tube() {
    var step = DOUBLE.at("step", SandwichWitness.Tube::step);
    var first = INTEGER.at("first", SandwichWitness.Tube::first);
    var depth = INTEGER.at("depth", SandwichWitness.Tube::depth);
    var windowFrom = INTEGER.at("window_from", SandwichWitness.Tube::windowFrom);
    var windowTo = INTEGER.at("window_to", SandwichWitness.Tube::windowTo);
    var profiles = profile().list().at("profiles", SandwichWitness.Tube::profiles);
    return object(
        List.of(step, first, depth, windowFrom, windowTo, profiles),
        n ->
            new SandwichWitness.Tube(
                step.from(n),
                first.from(n),
                depth.from(n),
                windowFrom.from(n),
                windowTo.from(n),
                profiles.from(n)));
  }
}
