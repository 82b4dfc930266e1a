package org.wavecert.formats.certificate;

import static org.wavecert.formats.certificate.Codec.DECIMAL;
import static org.wavecert.formats.certificate.Codec.DECIMALS;
import static org.wavecert.formats.certificate.Codec.INTEGER;
import static org.wavecert.formats.certificate.Codec.object;

import java.util.List;
import org.wavecert.certificates.Witness;
import org.wavecert.theories.statement.ThresholdWitness;

/** The keys of the witnesses on thresholds. */
final class ThresholdCodecs {
  private ThresholdCodecs() {}

  static Codec<Witness.Probe> probe() {
    var lambda = DECIMAL.at("lambda", Witness.Probe::lambda);
    var vector = DECIMALS.at("vector", Witness.Probe::vector);
    return object(List.of(lambda, vector), n -> new Witness.Probe(lambda.from(n), vector.from(n)));
  }

  static Codec<Witness.Reproduction> reproduction() {
    var digits = INTEGER.at("digits", Witness.Reproduction::digits);
    var lo = DECIMAL.at("lo", Witness.Reproduction::lo);
    var loVector = DECIMALS.at("lo_vector", Witness.Reproduction::loVector);
    var hi = DECIMAL.at("hi", Witness.Reproduction::hi);
    var hiVector = DECIMALS.at("hi_vector", Witness.Reproduction::hiVector);
    return object(
        List.of(digits, lo, loVector, hi, hiVector),
        n ->
            new Witness.Reproduction(
                digits.from(n), lo.from(n), loVector.from(n), hi.from(n), hiVector.from(n)));
  }

  static Codec<Witness.CriticalSpeed> criticalSpeed() {
    var digits = INTEGER.at("digits", Witness.CriticalSpeed::digits);
    var scale = DECIMALS.at("scale", Witness.CriticalSpeed::scale);
    var lo = DECIMAL.at("lo", Witness.CriticalSpeed::lo);
    var below = probe().list().at("below", Witness.CriticalSpeed::below);
    var hi = DECIMAL.at("hi", Witness.CriticalSpeed::hi);
    var above = probe().list().at("above", Witness.CriticalSpeed::above);
    return object(
        List.of(digits, scale, lo, below, hi, above),
        n ->
            new Witness.CriticalSpeed(
                digits.from(n),
                scale.from(n),
                lo.from(n),
                below.from(n),
                hi.from(n),
                above.from(n)));
  }

  static Codec<Witness.Roots> roots() {
    var digits = INTEGER.at("digits", Witness.Roots::digits);
    var first = probe().list().at("first", Witness.Roots::first);
    var second = probe().list().at("second", Witness.Roots::second);
    var pivot = INTEGER.at("pivot", Witness.Roots::pivot);
    return object(
        List.of(digits, first, second, pivot),
        n -> new Witness.Roots(digits.from(n), first.from(n), second.from(n), pivot.from(n)));
  }

  static Codec<ThresholdWitness.Outbreak> outbreak() {
    var speed = DECIMAL.at("speed", ThresholdWitness.Outbreak::speed);
    var probe = probe().at("probe", ThresholdWitness.Outbreak::probe);
    return object(
        List.of(speed, probe), n -> new ThresholdWitness.Outbreak(speed.from(n), probe.from(n)));
  }

  static Codec<ThresholdWitness.Endemic> endemic() {
    var digits = INTEGER.at("digits", ThresholdWitness.Endemic::digits);
    var centre = DECIMALS.at("centre", ThresholdWitness.Endemic::centre);
    var radius = DECIMALS.at("radius", ThresholdWitness.Endemic::radius);
    var inverse = DECIMALS.list().at("inverse", ThresholdWitness.Endemic::inverse);
    return object(
        List.of(digits, centre, radius, inverse),
        n ->
            new ThresholdWitness.Endemic(
                digits.from(n), centre.from(n), radius.from(n), inverse.from(n)));
  }

  static Codec<ThresholdWitness.BlockSpeeds> blockSpeeds() {
    var blocks = criticalSpeed().list().at("blocks", ThresholdWitness.BlockSpeeds::blocks);
    return object(List.of(blocks), n -> new ThresholdWitness.BlockSpeeds(blocks.from(n)));
  }
}
