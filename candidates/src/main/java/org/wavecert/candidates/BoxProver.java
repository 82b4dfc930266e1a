package org.wavecert.candidates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.wavecert.candidates.threshold.AheadDoubt;
import org.wavecert.candidates.threshold.LaneSearch;
import org.wavecert.candidates.threshold.Slack;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ProvedBox;
import org.wavecert.theories.range.Variation;

/**
 * Answers the points of a sweep from boxes on which the hypotheses are proved once. A box that does
 * not serve is divided. Which one a point gets depends on the point and on the whole sweep's
 * extent, and never on the order of work. Thread-safe.
 */
public final class BoxProver {
  /**
   * A search starts from its neighbour's answer, but afresh at every place that is a multiple of
   * this.
   */
  public static final int RUN = 64;

  /** A box costs as much as several points, so it should stand for many. */
  private static final long POINTS_OF_A_BOX = 64;

  private static final int DEEPEST = 10;

  /** A side of 0 starts at this part of its far end, and so has every point of an even grid. */
  private static final BigDecimal GAP = new BigDecimal("1e-10");

  private static final Enclosure ZERO = new Enclosure(BigDecimal.ZERO, BigDecimal.ZERO);

  private final SweepProver prover;
  private final Variation variation;
  private final Node root;

  /** {@code extent} holds the values of so many points. */
  public BoxProver(SweepProver prover, Variation variation, List<Enclosure> extent, long points) {
    this.prover = prover;
    this.variation = variation;
    int depth = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, points / POINTS_OF_A_BOX));
    root = new Node(extent, Math.min(DEEPEST, depth));
  }

  /** How many points to check together. Each takes a few copies of Θ. */
  public static int batch(Model model) {
    return model.system().infected().size() <= 4 ? 4 * RUN : RUN;
  }

  /**
   * An answer for each of these consecutive points, unless it needs a proof of its own. The first
   * has a place in the sweep that is a multiple of {@link #RUN}. A point without values is passed
   * over.
   */
  public List<Optional<ProvedBox.Answer>> certify(List<List<BigDecimal>> points) {
    List<Optional<ProvedBox.Answer>> answers =
        new ArrayList<>(Collections.nCopies(points.size(), Optional.empty()));
    List<Integer> places = new ArrayList<>(points.size());
    for (int k = 0; k < points.size(); k++) {
      if (!points.get(k).isEmpty()) {
        places.add(k);
      }
    }
    if (!places.isEmpty()) {
      root.answer(points, places, answers);
    }
    return answers;
  }

  private final class Node {
    private final List<Enclosure> ranges;
    private final int divisions;
    private final Optional<ProvedBox> box;
    private final int axis;
    private final List<Enclosure> pieces;
    private final Map<Integer, Node> parts = new ConcurrentHashMap<>(2);

    Node(List<Enclosure> ranges, int divisions) {
      this.ranges = ranges;
      this.divisions = divisions;
      box = ProvedBox.of(variation, ranges).filter(b -> AheadDoubt.of(b.model()).isEmpty());
      List<Integer> wide =
          IntStream.range(0, ranges.size())
              .filter(k -> ranges.get(k).lo().compareTo(ranges.get(k).hi()) < 0)
              .boxed()
              .toList();
      // Most hypotheses change where a parameter is 0. Otherwise the axes take turns.
      axis =
          wide.stream()
              .filter(k -> ranges.get(k).contains(BigDecimal.ZERO))
              .findFirst()
              .orElseGet(() -> wide.isEmpty() ? 0 : wide.get(divisions % wide.size()));
      pieces = wide.isEmpty() || divisions == 0 ? List.of() : divide(ranges.get(axis));
    }

    void answer(
        List<List<BigDecimal>> points,
        List<Integer> places,
        List<Optional<ProvedBox.Answer>> answers) {
      List<Integer> left =
          box.map(proved -> new Attempt(proved, points, answers).answer(places)).orElse(places);
      for (int piece = 0; piece < pieces.size() && !left.isEmpty(); piece++) {
        List<Integer> within = new ArrayList<>();
        List<Integer> beyond = new ArrayList<>();
        for (Integer place : left) {
          (pieces.get(piece).contains(points.get(place).get(axis)) ? within : beyond).add(place);
        }
        if (!within.isEmpty()) {
          parts.computeIfAbsent(piece, this::part).answer(points, within, answers);
        }
        left = beyond;
      }
    }

    private Node part(int piece) {
      List<Enclosure> own = new ArrayList<>(ranges);
      own.set(axis, pieces.get(piece));
      return new Node(own, divisions - 1);
    }
  }

  /**
   * One box's work on some of the points. Each loop has a method of its own, or the JIT would spend
   * long on compiling the whole check into it.
   */
  private final class Attempt {
    private final ProvedBox box;
    private final List<List<BigDecimal>> points;
    private final List<Optional<ProvedBox.Answer>> answers;

    /** The places of the points on whose side of R0 = 1 the box says nothing. */
    private final BitSet left = new BitSet();

    Attempt(
        ProvedBox box, List<List<BigDecimal>> points, List<Optional<ProvedBox.Answer>> answers) {
      this.box = box;
      this.points = points;
      this.answers = answers;
    }

    /** Returns the places that a smaller box might serve. */
    List<Integer> answer(List<Integer> places) {
      List<Integer> open = places;
      for (Slack slack : Slack.values()) {
        if (open.isEmpty()) {
          break;
        }
        ProvedBox.Points lanes = box.at(Lists.map(open, points::get));
        LaneSearch search = new LaneSearch(lanes.linear(), open.size(), prover.start(), slack);
        open =
            seek(search, open)
                ? keep(lanes.check(search.reproductions(), search.criticalSpeeds()), open)
                : List.of();
      }
      return left.stream().boxed().toList();
    }

    /** Returns whether there is anything to check. */
    private boolean seek(LaneSearch search, List<Integer> places) {
      boolean any = false;
      int before = -1;
      for (int place : places) {
        search.next(place == before + 1 && place % RUN > 0);
        boolean grows = box.hasReproductionNumber() ? search.findReproduction() : box.answers(true);
        boolean served = box.answers(grows);
        left.set(place, !served);
        any |= served;
        if (served && grows) {
          search.findSpeed();
        }
        before = place;
      }
      return any;
    }

    /** Returns the places at which the witnesses failed. */
    private List<Integer> keep(List<Optional<ProvedBox.Answer>> found, List<Integer> places) {
      List<Integer> failed = new ArrayList<>();
      for (int k = 0; k < places.size(); k++) {
        int place = places.get(k);
        answers.set(place, found.get(k));
        if (found.get(k).isEmpty() && !left.get(place)) {
          failed.add(place);
        }
      }
      return failed;
    }
  }

  private static List<Enclosure> divide(Enclosure range) {
    BigDecimal lo = range.lo();
    BigDecimal hi = range.hi();
    if (!range.contains(BigDecimal.ZERO)) {
      BigDecimal middle =
          lo.add(hi, MathContext.DECIMAL64).divide(BigDecimal.valueOf(2)).max(lo).min(hi);
      return List.of(new Enclosure(lo, middle), new Enclosure(middle, hi));
    }
    return List.of(ZERO, new Enclosure(hi.multiply(GAP), hi), new Enclosure(lo, lo.multiply(GAP)));
  }
}
