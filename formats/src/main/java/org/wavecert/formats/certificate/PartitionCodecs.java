package org.wavecert.formats.certificate;

import static org.wavecert.formats.certificate.Codec.DECIMAL;
import static org.wavecert.formats.certificate.Codec.DOUBLE;
import static org.wavecert.formats.certificate.Codec.DOUBLES;
import static org.wavecert.formats.certificate.Codec.INTEGER;
import static org.wavecert.formats.certificate.Codec.STRING;
import static org.wavecert.formats.certificate.Codec.object;

import java.util.List;
import org.wavecert.theories.statement.Partitions;
import org.wavecert.theories.statement.RangeWitness;

/** The keys of the witnesses on cells and points of the ranges. */
final class PartitionCodecs {
  private PartitionCodecs() {}

  private static Codec<List<Partitions.Piece>> pieces() {
    Codec<Partitions.Cut> cut = cut();
    Codec<Partitions.Cell> cell = cell();
    return Codec.<Partitions.Piece>oneOf(
            List.of(
                new Codec.Kind<>("cut", Partitions.Cut.class, () -> cut),
                new Codec.Kind<>("cell", Partitions.Cell.class, () -> cell)))
        .list();
  }

  private static Codec<Partitions.Cut> cut() {
    var parameterKey = STRING.at("parameter", Partitions.Cut::parameter);
    return object(List.of(parameterKey), n -> new Partitions.Cut(parameterKey.from(n)));
  }

  private static Codec<Partitions.Cell> cell() {
    var guessKey = guess().at("guess", Partitions.Cell::guess);
    return object(List.of(guessKey), n -> new Partitions.Cell(guessKey.from(n)));
  }

  private static Codec<Partitions.Guess> guess() {
    var r0PivotKey = INTEGER.at("r0_pivot", Partitions.Guess::r0Pivot);
    var pivotKey = INTEGER.at("pivot", Partitions.Guess::pivot);
    var secondPivotKey = INTEGER.at("second_pivot", Partitions.Guess::secondPivot);
    var r0Key = DOUBLE.at("r0", Partitions.Guess::r0);
    var speedKey = DOUBLE.at("speed", Partitions.Guess::speed);
    var lambdaKey = DOUBLE.at("lambda", Partitions.Guess::lambda);
    var firstKey = DOUBLE.at("first", Partitions.Guess::first);
    var secondKey = DOUBLE.at("second", Partitions.Guess::second);
    var endemicKey = DOUBLES.at("endemic", Partitions.Guess::endemic);
    return object(
        List.of(
            r0PivotKey,
            pivotKey,
            secondPivotKey,
            r0Key,
            speedKey,
            lambdaKey,
            firstKey,
            secondKey,
            endemicKey),
        n ->
            new Partitions.Guess(
                r0PivotKey.from(n),
                pivotKey.from(n),
                secondPivotKey.from(n),
                r0Key.from(n),
                speedKey.from(n),
                lambdaKey.from(n),
                firstKey.from(n),
                secondKey.from(n),
                endemicKey.from(n)));
  }

  static Codec<RangeWitness.Survey> survey() {
    var slopesKey = RangeCodecs.THRESHOLD.list().at("slopes", RangeWitness.Survey::slopes);
    var piecesKey = pieces().at("pieces", RangeWitness.Survey::pieces);
    return object(
        List.of(slopesKey, piecesKey),
        n -> new RangeWitness.Survey(slopesKey.from(n), piecesKey.from(n)));
  }

  static Codec<RangeWitness.Partition> partition() {
    var piecesKey = pieces().at("pieces", RangeWitness.Partition::pieces);
    return object(List.of(piecesKey), n -> new RangeWitness.Partition(piecesKey.from(n)));
  }

  static Codec<RangeWitness.Instance> instance() {
    var atKey = DECIMAL.map().at("at", RangeWitness.Instance::at);
    var guessKey = guess().at("guess", RangeWitness.Instance::guess);
    return object(
        List.of(atKey, guessKey), n -> new RangeWitness.Instance(atKey.from(n), guessKey.from(n)));
  }

  static Codec<RangeWitness.Bracket> bracket() {
    var fromKey = DECIMAL.at("from", RangeWitness.Bracket::from);
    var toKey = DECIMAL.at("to", RangeWitness.Bracket::to);
    var guessKey = guess().at("guess", RangeWitness.Bracket::guess);
    return object(
        List.of(fromKey, toKey, guessKey),
        n -> new RangeWitness.Bracket(fromKey.from(n), toKey.from(n), guessKey.from(n)));
  }
}
