package org.wavecert.jobs.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.Speeds;
import org.wavecert.formats.Units;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.reports.proof.Answer;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;

/** The last profile of a simulation, with the certified front of the same speed laid over it. */
final class LateProfile {
  private static final int MOST_PLOTS = 12;
  private static final int DOTS = 60;
  private static final int POINTS = 600;

  private LateProfile() {}

  static List<Block> of(Model model, SpeedChoice speed, Run run, Units units) {
    Attempt<FrontProver.Result> front = FrontProver.briefly(model, speed);
    if (front.found().isEmpty()) {
      return List.of(
          Block.paragraph(
              "No front was certified in the time that a simulation allows for it: %s. `wavecert front` tries for longer.",
              front.failure()));
    }
    Findings findings = front.found().get().proof().findings();
    boolean critical = findings.speed().orElse(null) instanceof Speed.Critical;
    EnclosedWave wave = findings.tube().orElseThrow();
    int first = model.system().place(0);
    int direction = run.track().leftward() ? 1 : -1;
    // Where a twentieth of the peak is reached, a young outbreak has its front too.
    double level = wave.scale(first).mid() / 20;
    Interval window = wave.window();
    double[] xi =
        IntStream.rangeClosed(0, 20 * POINTS)
            .mapToDouble(j -> window.lo() + window.width() * j / (20 * POINTS))
            .toArray();
    int points = run.mesh().points();
    int[] order = IntStream.range(0, points).map(j -> direction > 0 ? j : points - 1 - j).toArray();
    double[] infected = run.profiles()[run.names().indexOf(wave.names().get(first))];
    double shift =
        rise(xi, j -> middle(wave, first, xi[j]), level)
            - rise(
                Arrays.stream(order).mapToDouble(j -> direction * run.mesh().x(j)).toArray(),
                j -> infected[order[j]],
                level);
    int[] shared =
        IntStream.range(0, points)
            .filter(j -> window.contains(direction * run.mesh().x(j) + shift))
            .toArray();
    if (shared.length < 2) {
      return List.of(
          Block.paragraph("The last profile has no front to lay the certified one over."));
    }
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Block.paragraph(
                    "The line is the front that `wavecert front` certifies at %s. %s It is placed by the rise of the infected.%s",
                    Text.math(
                        critical
                            ? "c^*"
                            : findings
                                .speed()
                                .map(c -> "c = " + Speeds.text(c))
                                .orElseGet(
                                    () ->
                                        "c "
                                            + Tex.membership(
                                                Numbers.brief(
                                                    findings
                                                        .quantity(Quantity.FRONT_SPEED)
                                                        .orElseThrow(),
                                                    10)))),
                    Answer.tube(findings),
                    critical
                        ? Text.of(
                            " An outbreak nears that wave only slowly: the difference falls about like $1/t$.")
                        : Text.EMPTY)));
    double from = run.mesh().x(shared[0]);
    double to = run.mesh().x(shared[shared.length - 1]);
    double[] x =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(j -> from + (to - from) * j / POINTS)
            .toArray();
    int[] dots =
        IntStream.range(0, shared.length)
            .filter(j -> j % (1 + shared.length / DOTS) == 0)
            .map(j -> shared[j])
            .toArray();
    for (String name : wave.names().subList(0, Math.min(wave.names().size(), MOST_PLOTS))) {
      Text symbol = Text.math(Tex.name(name));
      double[] simulated = run.profiles()[run.names().indexOf(name)];
      blocks.add(
          new Plot(
                  Text.math("x").in(units.length()),
                  symbol,
                  Text.of("%s at the end of the run.", symbol))
              .named("compared-" + name)
              .line(
                  Text.of("certified"),
                  x,
                  Arrays.stream(x)
                      .map(at -> middle(wave, wave.names().indexOf(name), direction * at + shift))
                      .toArray())
              .line(
                  Text.of("simulated"),
                  Arrays.stream(dots).mapToDouble(run.mesh()::x).toArray(),
                  Arrays.stream(dots).mapToDouble(j -> simulated[j]).toArray(),
                  Plot.Stroke.POINTS,
                  1)
              .half());
    }
    return blocks;
  }

  private static double middle(EnclosedWave wave, int k, double xi) {
    return wave.enclose(k, Interval.point(xi)).mid();
  }

  /** Where values that grow exponentially first reach a level; NaN if they never do. */
  private static double rise(double[] xi, IntToDoubleFunction value, double level) {
    return IntStream.range(1, xi.length)
        .filter(j -> value.applyAsDouble(j) >= level)
        .limit(1)
        .mapToDouble(
            j ->
                xi[j]
                    - (xi[j] - xi[j - 1])
                        * Math.log(value.applyAsDouble(j) / level)
                        / Math.log(value.applyAsDouble(j) / value.applyAsDouble(j - 1)))
        .findFirst()
        .orElse(Double.NaN);
  }
}
