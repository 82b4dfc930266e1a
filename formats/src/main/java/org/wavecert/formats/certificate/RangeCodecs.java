package org.wavecert.formats.certificate;

import static org.wavecert.formats.certificate.Codec.BOOLEAN;
import static org.wavecert.formats.certificate.Codec.DECIMAL;
import static org.wavecert.formats.certificate.Codec.DECIMALS;
import static org.wavecert.formats.certificate.Codec.INTEGER;
import static org.wavecert.formats.certificate.Codec.STRING;
import static org.wavecert.formats.certificate.Codec.object;

import java.util.List;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Ranges.Threshold;

/** The keys of the witnesses on ranges of parameters. */
final class RangeCodecs {
  static final Codec<Threshold> THRESHOLD =
      new Codec<>(
          RangeCodecs::label, node -> node.choice(List.of(Threshold.values()), RangeCodecs::label));

  private RangeCodecs() {}

  private static String label(Threshold threshold) {
    return switch (threshold) {
      case R0 -> "r0";
      case C_STAR -> "c-star";
    };
  }

  static Codec<Ranges.Step> step() {
    return Codec.oneOf(
        List.of(
            new Codec.Kind<>("split", Ranges.Split.class, RangeCodecs::split),
            new Codec.Kind<>("pin", Ranges.Pin.class, RangeCodecs::pin),
            new Codec.Kind<>("narrow", Ranges.Narrow.class, RangeCodecs::narrow),
            new Codec.Kind<>("leaf", Ranges.Leaf.class, RangeCodecs::leaf)));
  }

  static Codec<Ranges.Split> split() {
    var parameter = STRING.at("parameter", Ranges.Split::parameter);
    return object(List.of(parameter), n -> new Ranges.Split(parameter.from(n)));
  }

  static Codec<Ranges.Test> test() {
    var pivot = INTEGER.at("pivot", Ranges.Test::pivot);
    var pieces = INTEGER.at("pieces", Ranges.Test::pieces);
    return object(List.of(pivot, pieces), n -> new Ranges.Test(pivot.from(n), pieces.from(n)));
  }

  static Codec<Ranges.Pin> pin() {
    var low = STRING.list().at("low", Ranges.Pin::low);
    var high = STRING.list().at("high", Ranges.Pin::high);
    var testKey = test().at("test", Ranges.Pin::test);
    return object(
        List.of(low, high, testKey),
        n -> new Ranges.Pin(low.from(n), high.from(n), testKey.from(n)));
  }

  static Codec<Ranges.Narrow> narrow() {
    var probes = ThresholdCodecs.probe().list().at("probes", Ranges.Narrow::probes);
    var speed = DECIMAL.at("speed", Ranges.Narrow::speed);
    return object(List.of(probes, speed), n -> new Ranges.Narrow(probes.from(n), speed.from(n)));
  }

  static Codec<Ranges.Leaf> leaf() {
    var probes = ThresholdCodecs.probe().list().at("probes", Ranges.Leaf::probes);
    var scale = DECIMALS.at("scale", Ranges.Leaf::scale);
    return object(List.of(probes, scale), n -> new Ranges.Leaf(probes.from(n), scale.from(n)));
  }

  static Codec<Ranges.Bounds> bounds() {
    var quantity = THRESHOLD.at("quantity", Ranges.Bounds::quantity);
    var lo = DECIMAL.at("lo", Ranges.Bounds::lo);
    var below = step().list().at("below", Ranges.Bounds::below);
    var hi = DECIMAL.at("hi", Ranges.Bounds::hi);
    var above = step().list().at("above", Ranges.Bounds::above);
    return object(
        List.of(quantity, lo, below, hi, above),
        n ->
            new Ranges.Bounds(
                quantity.from(n), lo.from(n), below.from(n), hi.from(n), above.from(n)));
  }

  static Codec<RangeWitness.Region> region() {
    var boundsKey = bounds().list().at("bounds", RangeWitness.Region::bounds);
    return object(List.of(boundsKey), n -> new RangeWitness.Region(boundsKey.from(n)));
  }

  static Codec<Ranges.Local> local() {
    var reproductionKey =
        ThresholdCodecs.reproduction().perhapsAt("reproduction", Ranges.Local::reproduction);
    var criticalSpeedKey =
        ThresholdCodecs.criticalSpeed().perhapsAt("critical_speed", Ranges.Local::criticalSpeed);
    return object(
        List.of(reproductionKey, criticalSpeedKey),
        n -> new Ranges.Local(reproductionKey.from(n), criticalSpeedKey.from(n)));
  }

  static Codec<Ranges.Site> site() {
    var at = DECIMAL.map().at("at", Ranges.Site::at);
    var thresholds = local().at("thresholds", Ranges.Site::thresholds);
    return object(List.of(at, thresholds), n -> new Ranges.Site(at.from(n), thresholds.from(n)));
  }

  static Codec<Ranges.Cell> cell() {
    var to = DECIMAL.at("to", Ranges.Cell::to);
    var thresholds = local().at("thresholds", Ranges.Cell::thresholds);
    var testKey = test().at("test", Ranges.Cell::test);
    return object(
        List.of(to, thresholds, testKey),
        n -> new Ranges.Cell(to.from(n), thresholds.from(n), testKey.from(n)));
  }

  static Codec<RangeWitness.Mixed> mixed() {
    var first = site().at("first", RangeWitness.Mixed::first);
    var second = site().at("second", RangeWitness.Mixed::second);
    return object(
        List.of(first, second), n -> new RangeWitness.Mixed(first.from(n), second.from(n)));
  }

  static Codec<RangeWitness.Monotone> monotone() {
    var quantity = THRESHOLD.at("quantity", RangeWitness.Monotone::quantity);
    var parameter = STRING.at("parameter", RangeWitness.Monotone::parameter);
    var rising = BOOLEAN.at("rising", RangeWitness.Monotone::rising);
    var cells = cell().list().at("cells", RangeWitness.Monotone::cells);
    var counterexample = site().list().at("counterexample", RangeWitness.Monotone::counterexample);
    return object(
        List.of(quantity, parameter, rising, cells, counterexample),
        n ->
            new RangeWitness.Monotone(
                quantity.from(n),
                parameter.from(n),
                rising.from(n),
                cells.from(n),
                counterexample.from(n)));
  }
}
