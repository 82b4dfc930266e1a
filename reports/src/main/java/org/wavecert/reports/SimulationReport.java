package org.wavecert.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.formats.Units;
import org.wavecert.reports.latex.Tex;

/**
 * The page of a simulation.
 *
 * @param facts rows of a label and a value: the speeds, then the settings
 * @param profiles at the end, one per name, on {@code x}
 * @param level the sum of the infected at the front's position
 * @param front what compares them with a certified front
 */
public record SimulationReport(
    Model model,
    String toml,
    Units units,
    String answer,
    List<List<String>> facts,
    List<String> notes,
    Block history,
    List<String> names,
    double[] x,
    double[][] profiles,
    double[] time,
    double[] position,
    double level,
    OptionalDouble reference,
    List<Block> front) {
  public static final String NO_PROOF =
      "This is a simulation in floating point. Nothing in it is a proof, except the enclosures marked as certified.";

  public Page page() {
    List<Block> summary = new ArrayList<>();
    summary.add(
        new Block.Note(
            Text.of(
                "%s To prove that a wave lies near a simulated front, run `wavecert front`.",
                NO_PROOF)));
    summary.add(
        new Block.Table(
            "",
            List.of(Text.plain("Quantity"), Text.plain("Value")),
            Lists.map(facts, row -> new Block.Row("", Lists.map(row, Text::plain)))));
    notes.forEach(note -> summary.add(new Block.Note(Text.plain(note))));

    List<Section> sections = new ArrayList<>();
    sections.add(new Section("space-time", "Space and time", List.of(history)));
    sections.add(new Section("speed", "Speed and settings", summary));
    sections.add(new Section("profiles", "Profiles at the end", profilePlots()));
    if (!front.isEmpty()) {
      sections.add(new Section("front", "Beside the certified front", front));
    }
    if (time.length > 2) {
      sections.add(new Section("position", "The front's position", trackPlots()));
    }
    sections.add(ModelSection.of(model, toml));
    return new Page("Simulation, not a proof", model.title(), Text.plain(answer), sections);
  }

  private List<Block> profilePlots() {
    ReactionSystem system = model.system();
    IntPredicate active = c -> c < system.names().size();
    List<Block> plots = new ArrayList<>();
    profiles(active.and(c -> !system.isInfected(c)), "profiles-uninfected", "Those not infected.")
        .ifPresent(plots::add);
    profiles(active.and(system::isInfected), "profiles-infected", "The infected.")
        .ifPresent(plots::add);
    profiles(active.negate(), "profiles-removed", "The removed.").ifPresent(plots::add);
    return plots;
  }

  private Optional<Plot> profiles(IntPredicate drawn, String stem, String caption) {
    int[] all = IntStream.range(0, names.size()).filter(drawn).toArray();
    Plot plot =
        new Plot(
            Text.math("x").in(units.length()),
            Text.plain("density"),
            Text.plain(caption + (all.length > 12 ? " The first twelve are drawn." : "")));
    for (int c : Arrays.copyOf(all, Math.min(all.length, 12))) {
      plot.line(Text.math(Tex.name(names.get(c))), thinned(x), thinned(profiles[c]));
    }
    return Optional.of(plot.named(stem).half()).filter(p -> all.length > 0);
  }

  private static double[] thinned(double[] values) {
    int stride = 1 + values.length / 4000;
    return IntStream.iterate(0, k -> k < values.length, k -> k + stride)
        .mapToDouble(k -> values[k])
        .toArray();
  }

  private List<Block> trackPlots() {
    Plot track =
        new Plot(
                Text.math("t").in(units.time()),
                Text.math("x").in(units.length()),
                Text.plain("Where the infected reach " + Numbers.rounded(level, 3) + "."))
            .line(Text.EMPTY, time, position);
    int span = Math.max(1, time.length / 60);
    double[] middle = new double[time.length - span];
    double[] slope = new double[middle.length];
    for (int k = 0; k < middle.length; k++) {
      middle[k] = (time[k] + time[k + span]) / 2;
      slope[k] = Math.abs(position[k + span] - position[k]) / (time[k + span] - time[k]);
    }
    Plot speed =
        new Plot(
                Text.math("t").in(units.time()),
                Text.plain("speed").in(units.speed()),
                Text.plain("Its speed from moment to moment."))
            .line(Text.EMPTY, middle, slope);
    reference.ifPresent(c -> speed.horizontal(c, "expected: " + Numbers.rounded(c, 5)));
    return List.of(track.named("position").half(), speed.named("front-speed").half());
  }
}
